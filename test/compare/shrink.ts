const CLOSERS = { '(': ')', '{': '}' };

/** Shorter texts: a line, a word or a bracketed part removed, or a bracketed part replaced by something simple. */
function* simplifications(text) {
  const replace = (from, to, insert) => text.slice(0, from) + insert + text.slice(to);
  for (const { index, 0: line } of text.matchAll(/(?<=\n).+\n/g)) yield replace(index, index + line.length, '');
  const groups = [];
  const open = [];
  for (let index = text.indexOf('\n'); index < text.length; index++) {
    if (text[index] in CLOSERS) open.push(index);
    else if (text[index] === CLOSERS[text[open.at(-1)]]) groups.push([open.pop(), index + 1]);
  }
  for (const [from, to] of groups.toSorted((left, right) => right[1] - right[0] - (left[1] - left[0]))) {
    for (const insert of ['', '{true}', '{A}', '{ply}', '{"s"}', '{child}']) yield replace(from, to, insert);
    for (const [start, end] of groups) if (start > from && end < to) yield replace(from, to, text.slice(start, end));
  }
  for (const { index, 0: word } of text.matchAll(/[^\s(){}]+/g)) yield replace(index, index + word.length, '');
}

/** A short query for which `stillDiffers` holds, to make a difference easy to read. */
export function shrink(query, stillDiffers) {
  for (let text = query; ;) {
    const shorter = simplifications(text).find(
      (candidate) => candidate.length < text.length && stillDiffers(candidate),
    );
    if (!shorter) return text;
    text = shorter;
  }
}
