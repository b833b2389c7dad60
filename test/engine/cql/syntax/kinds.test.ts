import { expect, test } from 'vitest';
import { childrenOf } from '../../../../engine/cql/syntax/children.ts';
import { KINDS } from '../../../../engine/cql/syntax/kinds.ts';
import { parseQuery } from '../../../../engine/cql/syntax/parse.ts';
import { generateQuery } from '../../../support/query-generator/generate-query.ts';
import { seededRandom } from '../../../support/random.ts';

function generatedNodes() {
  const random = seededRandom(11);
  const nodes = Array.from({ length: 3000 }, (_, index) =>
    generateQuery(random, { lasting: true, outside: true, unreserved: true, texts: index % 4 === 0 }),
  ).flatMap((text) => parseQuery(text).query?.body ?? []);
  for (const node of nodes) nodes.push(...childrenOf(node));
  return nodes;
}

const nodes = generatedNodes();

test('the query generator reaches every kind of node', () => {
  const reached = new Set(nodes.map(({ kind }) => kind));
  expect(Object.keys(KINDS).filter((kind) => !reached.has(kind))).toEqual([]);
});

test('the table names every field in which the parser puts a filter', () => {
  const isFilter = (value) => typeof value === 'object' && value.kind in KINDS;
  const missed = nodes.flatMap((node) => {
    const known = new Set(childrenOf(node));
    return Object.entries(node)
      .filter(
        ([field, held]) => field !== 'signature' && [held].flat().some((value) => isFilter(value) && !known.has(value)),
      )
      .map(([field]) => `${node.kind}.${field}`);
  });
  expect(missed).toEqual([]);
});
