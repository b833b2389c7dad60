const MAPPINGS: [RegExp, string][] = [
  [/invertcolor reflect_h/g, 'colours reversed'],
  [/reflect_v/g, 'mirrored left to right'],
  [/reflect_h/g, 'mirrored top to bottom'],
  [/reflect_(a1|a8)(h8|h1)/g, 'mirrored in $1–$2'],
  [/\bcounterclockwise90/g, 'turned left'],
  [/\bclockwise90/g, 'turned right'],
  [/rotate180/g, 'turned round'],
  [/rotate45\^(\d)/g, 'turned $1×45°'],
  [/(left|right|up|down)\^(\d)/g, '$2 $1'],
];

/** Puts a transform's mapping, such as `invertcolor reflect_h left^2`, into words. */
export function describeMapping(mapping: string): string {
  return MAPPINGS.reduce((text, [name, phrase]) => text.replace(name, `${phrase},`), mapping).replace(/,$/, '');
}
