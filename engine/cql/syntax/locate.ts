interface Location {
  /** From 1. */
  line: number;
  /** From 1, in UTF-16 units. */
  column: number;
}

export function locate(text: string, offset: number): Location {
  let line = 1;
  let lineStart = 0;
  for (const match of text.slice(0, offset).matchAll(/\r\n?|\n/g)) {
    line++;
    lineStart = match.index + match[0].length;
  }
  return { line, column: offset - lineStart + 1 };
}
