// Comments, messages, sort keys and files.
import type { Node } from '../tree.ts';
import type { Filter, SortKeyIndex } from './base.ts';

export interface Comment extends Filter<'comment', 'logical'> {
  parts: Node[];
}

export interface Message extends Filter<'message', 'logical'> {
  parts: Node[];
  quiet: boolean;
}

export interface Sort extends Filter<'sort', 'number' | 'string'> {
  key: SortKeyIndex;
  body: Node;
}

export interface ReadFile extends Filter<'readFile', 'string'> {
  name: Node;
}

export interface WriteFile extends Filter<'writeFile', 'logical'> {
  name: Node;
  text: Node;
}

export type OutputNode = Comment | Message | Sort | ReadFile | WriteFile;
