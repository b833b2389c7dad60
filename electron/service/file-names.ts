/** Makes a name that every system takes, and that cannot lead out of a folder. */
export function safeFileName(name: string): string {
  return name
    .replace(/[<>:"/\\|?*\p{Cc}]/gu, '_')
    .replace(/^[. ]+|[. ]+$/g, '')
    .replace(/^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i, '_$1');
}

export const withExtension = (name: string, extension: string): string =>
  name.toLowerCase().endsWith(extension) ? name : name + extension;
