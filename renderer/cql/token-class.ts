import './syntax-colours.css';

/** A code font draws Unicode's signs and figurines too small, and so close that `x∩y` reads as one word. */
export function tokenClass(kind: string, text: string): string {
  if (kind === 'comment' || kind === 'string' || kind === 'name' || !/[^ -~]/.test(text)) return `cql-${kind}`;
  return `cql-${kind} ${kind === 'designator' ? 'cql-figurine' : 'cql-sign'}`;
}
