import type { ReactiveElement } from '@lit/reactive-element';

const PIXELS = 64;
/** Larger images keep the plain icon: decoding them would take too much memory. */
const MAX_BYTES = 40e6;

/** Small pictures of image files, on canvases, since a strict policy forbids `blob:` images. */
export class Thumbnails {
  private readonly canvases = new WeakMap<File, HTMLCanvasElement | undefined>();
  private queue = Promise.resolve();

  constructor(private readonly host: ReactiveElement) {}

  /** The picture, once there is one; the host is updated then. Images decode one at a time. */
  of(file: File): HTMLCanvasElement | undefined {
    if (!this.canvases.has(file) && file.type.startsWith('image/') && file.size < MAX_BYTES) {
      this.canvases.set(file, undefined);
      // An image that cannot be decoded keeps the plain icon too.
      this.queue = this.queue.then(() => this.draw(file)).catch(() => undefined);
    }
    return this.canvases.get(file);
  }

  private async draw(file: File): Promise<void> {
    const image = await createImageBitmap(file);
    const canvas = document.createElement('canvas');
    const scale = PIXELS / Math.max(image.width, image.height);
    canvas.width = Math.ceil(image.width * scale);
    canvas.height = Math.ceil(image.height * scale);
    canvas.part.add('thumbnail');
    canvas.ariaHidden = 'true';
    const context = canvas.getContext('2d')!;
    context.imageSmoothingQuality = 'high';
    context.drawImage(image, 0, 0, canvas.width, canvas.height);
    image.close();
    this.canvases.set(file, canvas);
    this.host.requestUpdate();
  }
}
