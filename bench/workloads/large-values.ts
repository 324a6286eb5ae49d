import * as n from 'narrowly';
import type { Check } from '../contenders/kit.js';

const isRow = n.objectOf({ id: n.isNumber, tags: n.arrayOf(n.isString) });
const isTree: n.Guard<unknown> = n.lazy(() =>
  n.objectOf({ id: n.isNumber, children: n.optional(n.arrayOf(isTree)) }),
);

const rows = (count: number): unknown[] =>
  Array.from({ length: count }, (_, id) => ({ id, tags: ['a'] }));

/** Checks that pass, each with a maker of a value that has so many items. */
export const LARGE_VALUES: Record<string, readonly [Check, (count: number) => unknown]> = {
  'array of objects': [n.arrayOf(isRow), rows],
  'set of objects': [n.setOf(isRow), (count) => new Set(rows(count))],
  'recursive tree': [isTree, (count) => ({ id: 0, children: rows(count) })],
  isJsonValue: [n.isJsonValue, rows],
};
