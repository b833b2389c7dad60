/** On a Cyrillic, Greek or other layout without Latin letters, what the key would type on a Latin one. */
export function latinKey({ key, code, shiftKey }: Pick<KeyboardEvent, 'key' | 'code' | 'shiftKey'>): string {
  // The Greek layout has its question mark where Q is.
  const isForeign = /^(?!\p{Script=Latin})[\p{L}\p{M}]$/u.test(key) || (code === 'KeyQ' && key === ';');
  const latin = code === 'Period' ? '.' : /^Key([A-Z])$/.exec(code)?.[1];
  if (!isForeign || !latin) return key;
  return shiftKey ? latin : latin.toLowerCase();
}
