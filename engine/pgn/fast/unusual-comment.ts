import { isUtf8 } from 'node:buffer';
import { templateOf, type TemplatedComment } from '../../packed/comment-template.ts';
import { tidyComment } from '../text.ts';

/** A comment that is more than simple ASCII. Undefined if its end or its encoding is for the lenient reader to judge. */
export function readUnusualComment(bytes: Buffer): TemplatedComment | undefined {
  if (!isUtf8(bytes)) return undefined;
  const text = bytes.toString();
  const mayHoldTag = /\[(?!%)/.test(text) && /["“”„]|Event/.test(text);
  return mayHoldTag || text.endsWith('\\') ? undefined : templateOf(tidyComment(text));
}
