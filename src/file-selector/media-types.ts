// A browser takes a file's type from the system, which may use an older name for it, know none, or
// have been told a wrong one: with Excel installed, Windows reports CSV files as Excel's.

const OFFICE = 'application/vnd.openxmlformats-officedocument';
const OPEN_DOCUMENT = 'application/vnd.oasis.opendocument';

/** For each kind of file, its extensions, then its registered type and that type's other names. */
const KINDS = Object.entries({
  csv: 'text/csv application/csv text/x-csv text/comma-separated-values',
  tsv: 'text/tab-separated-values',
  txt: 'text/plain',
  'md markdown': 'text/markdown text/x-markdown',
  'html htm': 'text/html',
  css: 'text/css',
  'js mjs': 'text/javascript application/javascript application/x-javascript',
  ics: 'text/calendar',
  vcf: 'text/vcard text/x-vcard',
  vtt: 'text/vtt',
  xml: 'application/xml text/xml',
  json: 'application/json text/json',
  geojson: 'application/geo+json',
  gpx: 'application/gpx+xml',
  kml: 'application/vnd.google-earth.kml+xml',
  'yaml yml': 'application/yaml application/x-yaml text/yaml text/x-yaml',
  toml: 'application/toml',
  sql: 'application/sql text/x-sql',
  pdf: 'application/pdf application/x-pdf',
  rtf: 'application/rtf text/rtf',
  epub: 'application/epub+zip',
  eml: 'message/rfc822',
  doc: 'application/msword',
  xls: 'application/vnd.ms-excel',
  ppt: 'application/vnd.ms-powerpoint',
  docx: `${OFFICE}.wordprocessingml.document`,
  xlsx: `${OFFICE}.spreadsheetml.sheet`,
  pptx: `${OFFICE}.presentationml.presentation`,
  odt: `${OPEN_DOCUMENT}.text`,
  ods: `${OPEN_DOCUMENT}.spreadsheet`,
  odp: `${OPEN_DOCUMENT}.presentation`,
  zip: 'application/zip application/x-zip-compressed application/x-zip',
  'gz tgz': 'application/gzip application/x-gzip',
  tar: 'application/x-tar',
  rar: 'application/vnd.rar application/x-rar-compressed application/x-rar',
  '7z': 'application/x-7z-compressed',
  'jpg jpeg jfif': 'image/jpeg image/jpg image/pjpeg',
  png: 'image/png image/x-png',
  gif: 'image/gif',
  webp: 'image/webp',
  avif: 'image/avif',
  'heic heif': 'image/heic image/heif',
  svg: 'image/svg+xml',
  'tif tiff': 'image/tiff',
  bmp: 'image/bmp image/x-ms-bmp',
  ico: 'image/vnd.microsoft.icon image/x-icon',
  mp3: 'audio/mpeg audio/mp3',
  m4a: 'audio/mp4 audio/x-m4a audio/m4a',
  aac: 'audio/aac audio/x-aac audio/vnd.dlna.adts',
  wav: 'audio/wav audio/x-wav audio/wave audio/vnd.wave',
  flac: 'audio/flac audio/x-flac',
  'ogg oga opus': 'audio/ogg',
  'mp4 m4v': 'video/mp4 video/x-m4v',
  mov: 'video/quicktime',
  webm: 'video/webm',
  mkv: 'video/matroska video/x-matroska',
  avi: 'video/x-msvideo video/avi video/vnd.avi',
  ttf: 'font/ttf application/x-font-ttf',
  otf: 'font/otf',
  woff: 'font/woff application/font-woff',
  woff2: 'font/woff2',
}).map(([extensions, types]) => ({
  extensions: extensions.split(' ').map((extension) => `.${extension}`),
  types: types.split(' '),
}));

/** Whether a file is of a type such as `text/xml` or `image/*`, by its own type or its extension. */
export function isOfType(file: File, type: string): boolean {
  const name = file.name.toLowerCase();
  const own = file.type.split(';')[0].trim();
  const kinds = KINDS.filter(
    ({ extensions, types }) => types.includes(own) || extensions.some((end) => name.endsWith(end)),
  );
  if (!type.endsWith('/*')) return own === type || kinds.some(({ types }) => types.includes(type));
  const registered = kinds.map(({ types }) => types[0]);
  return type === '*/*' || [own, ...registered].some((one) => one.startsWith(type.slice(0, -1)));
}

/** The extensions that are known for a type, under any of its names. */
export function extensionsOf(type: string): string[] {
  return KINDS.find(({ types }) => types.includes(type))?.extensions ?? [];
}
