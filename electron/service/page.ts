import { readFile, realpath } from 'node:fs/promises';
import path from 'node:path';

const CONTENT_TYPES: Record<string, string> = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.ico': 'image/x-icon',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.md': 'text/plain; charset=utf-8',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
  '.woff2': 'font/woff2',
};

/** Links are resolved first, so that not even a link leads out of the folder. */
async function readInside(directory: string, urlPath: string): Promise<Buffer<ArrayBuffer> | undefined> {
  try {
    const root = await realpath(directory);
    const file = await realpath(path.join(root, decodeURIComponent(urlPath)));
    return file.startsWith(root + path.sep) ? await readFile(file) : undefined;
  } catch {
    return undefined;
  }
}

export async function servePage(directory: string, request: Request): Promise<Response> {
  if (request.method !== 'GET' && request.method !== 'HEAD') return new Response('Not allowed', { status: 405 });
  const { pathname } = new URL(request.url);
  const file = pathname === '/' ? '/index.html' : pathname;
  const content = await readInside(directory, file);
  if (!content) {
    return new Response(pathname === '/' ? 'The page is not built. Run "npm run build".' : 'Not found', {
      status: 404,
    });
  }
  const type = CONTENT_TYPES[path.extname(file)] ?? 'application/octet-stream';
  return new Response(content, { headers: { 'Content-Type': type, 'Cache-Control': 'no-cache' } });
}
