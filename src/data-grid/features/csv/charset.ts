/**
 * The encoding that a media type such as `text/csv; charset=windows-1251` names. Servers claim
 * UTF-8 and Latin-1 by default, whatever the file holds, so those two are left to detection.
 */
export function charsetOf(mediaType: string | null): string | undefined {
  const label = /;\s*charset\s*=\s*["']?([^\s"';,]+)/i.exec(mediaType ?? '')?.[1];
  try {
    const { encoding } = new TextDecoder(label);
    return encoding === 'utf-8' || encoding === 'windows-1252' ? undefined : encoding;
  } catch {
    return undefined;
  }
}
