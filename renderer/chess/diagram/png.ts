import { diagramUrl, type DiagramOptions } from './svg.ts';

const PIXELS = 960;

export async function diagramPng(options: DiagramOptions): Promise<Blob> {
  const image = new Image();
  image.src = diagramUrl({ ...options, coordinates: true });
  await image.decode();
  const canvas = new OffscreenCanvas(PIXELS, PIXELS);
  canvas.getContext('2d')?.drawImage(image, 0, 0, PIXELS, PIXELS);
  return canvas.convertToBlob({ type: 'image/png' });
}
