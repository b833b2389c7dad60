import { describe, expect, it } from 'vitest';
import { parseQuery } from '../../../../engine/cql/syntax/parse.ts';
import { codesOf, lastFilter, parsed } from './shape.ts';

describe('variables', () => {
  it('records what each one is', () => {
    const { variables } = parsed('◭x = K persistent quiet Sum += 1 atomic Text = "" local dictionary D D[1] = curpos');
    expect(variables).toMatchObject([
      { name: 'x', type: 'set', piece: true },
      { name: 'Sum', type: 'number', persistent: true, quiet: true },
      { name: 'Text', type: 'string', atomic: true, persistent: false },
      { name: 'D', type: 'dictionary', persistent: false, keyType: 'number', valueType: 'position' },
    ]);
  });

  it('lets `isbound` name one that is assigned later', () => {
    const { body, variables } = parsed('isbound First First = K');
    expect(body.filters.map(({ slot }) => slot)).toEqual([0, 0]);
    expect(variables).toMatchObject([{ type: 'set' }]);
  });

  it('gives a path the atomic variables marked before its end', () => {
    const { body } = parsed('atomic x = 1 {path -- atomic y = 2} atomic z = 3');
    expect(body.filters[1].atomicSlots).toEqual([0, 1]);
  });

  it('lets a declaration go on to an entry', () =>
    expect(lastFilter('dictionary D["x"] = 1').kind).toBe('dictionaryWrite'));

  it.each([
    ['x = 1 x = K', 'variable-type'],
    ['piece x = K square x in A true', 'variable-type'],
    ['x = 1 persistent x += 1', 'variable-type'],
    ['x = check', 'type-mismatch'],
    ['dictionary D D[1] = 1 D["x"] = 1', 'type-mismatch'],
    ['dictionary D D[1] = curpos', 'type-mismatch'],
    ['x > 1 x = 2', 'unknown-name'],
    ['square b in A true', 'reserved-name'],
  ])('refuses %s', (text, code) => expect(codesOf(text)).toEqual([code]));
});

describe('functions', () => {
  it('passes a lone variable by reference, and anything else by value', () => {
    const call = lastFilter('function F(one two three) {one + two + three} x = 1 F(x (x) 5)');
    expect(call.values).toHaveLength(2);
    const { left, right } = call.body;
    expect([left.left.slot, left.right.slot, right.slot]).toEqual([0, ...call.slots]);
  });

  it('keeps apart arguments that have the names of the parameters', () => {
    const { left, right } = lastFilter('function F(x y) {x - y} x = 1 y = 2 F(y x)').body;
    expect([left.slot, right.slot]).toEqual([1, 0]);
  });

  it('types the body anew at each call', () => {
    const { parts } = lastFilter('function Twice(x) {x + x} comment(Twice(1) Twice("a"))');
    expect(parts.map(({ type }) => type)).toEqual(['number', 'string']);
  });

  it.each([
    ['function Unused() {nonsense +} mate', []],
    ['function F() {nonsense}\nF()\nF()', ['unknown-name']],
    ['function F() {G()} function G() {F()} F()', ['recursion']],
    ['function F(x) {x} F()', ['argument-count']],
    ['x = 1 function x() {true}', ['name-taken']],
  ])('%j gives %j', (text, codes) => expect(codesOf(text)).toEqual(codes));
});

describe('sort keys', () => {
  const labels = (text) => parsed(text).sortKeys.map(({ label, best }) => `${label} ${best}`);

  it('ranks them by where they end, and numbers them by where they start', () => {
    expect(labels('cql(sort matchcount 1 9) sort {sort ply + 1 ply} sort min "x" ply')).toEqual([
      '<sort-id-2> max',
      '<sort-id-1> max',
      'x min',
      'matchcount max',
    ]);
  });

  it('shares a key between equal labels and between copies', () => {
    expect(labels('sort max "men" A sort min "men" a flipcolor sort R')).toEqual(['men max', '<sort-id-1> max']);
  });
});

it('lists the names for completion, even in a broken query', () => {
  expect(parseQuery('function Near(x y) {x}\nLead = 1\nLead >').names).toEqual([
    { name: 'Lead', kind: 'variable', detail: 'number' },
    { name: 'Near', kind: 'function', detail: '(x y)' },
  ]);
});
