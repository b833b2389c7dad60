/** One string takes a third of the memory of many short ones, and passes between threads far more quickly. */
export interface JoinedTexts {
  joined: string;
  /** One more than there are texts. */
  starts: Uint32Array;
}

export function joinTexts(texts: string[]): JoinedTexts {
  const joined = texts.join('');
  const starts = new Uint32Array(texts.length + 1);
  for (let place = 0; place < texts.length; place++) starts[place + 1] = starts[place] + texts[place].length;
  return { joined, starts };
}

export const textAt = ({ joined, starts }: JoinedTexts, place: number): string =>
  joined.slice(starts[place], starts[place + 1]);
