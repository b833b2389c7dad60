/** Systems take 255 bytes, and Motif may add a number or an ending. */
const MAX_NAME_BYTES = 200;

/** Keeps the extensions, which tell what the file is. */
function shortened(name: string): string {
  if (Buffer.byteLength(name) <= MAX_NAME_BYTES) return name;
  const extensions = /(\.\w{1,5}){0,2}$/.exec(name)?.[0] ?? '';
  const { read } = new TextEncoder().encodeInto(name, new Uint8Array(MAX_NAME_BYTES - extensions.length));
  return name.slice(0, read) + extensions;
}

/** Makes a name that every system takes, and that cannot lead out of a folder. */
export function safeFileName(name: string): string {
  return shortened(name.toWellFormed())
    .replace(/[<>:"/\\|?*\p{Cc}]/gu, '_')
    .replace(/^[. ]+|[. ]+$/g, '')
    .replace(/^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i, '_$1');
}

export const withExtension = (name: string, extension: string): string =>
  name.toLowerCase().endsWith(extension) ? name : name + extension;
