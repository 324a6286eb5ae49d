import { bareNodeOf, withNode, type Check } from '../../core/internal/node.js';

/** Whether a guard is known to be for numbers. A user's own test is never asked about one. */
function takesNumbers(guard: Check): boolean {
  const node = bareNodeOf(guard);
  // eslint-disable-next-line @typescript-eslint/switch-exhaustiveness-check -- any other kind is given the key as text
  switch (node.kind) {
    case 'type':
      return [1, -1, 0.5].some(guard) && !guard('1');
    case 'literal':
      return node.values.some((value) => typeof value === 'number');
    case 'refine':
      return takesNumbers(node.guard);
    case 'union':
    case 'intersection':
      return node.guards.some(takesNumbers);
    default:
      return false;
  }
}

/** The guard for a record's keys, which are strings: a guard for numbers takes `'1'` as `1`. */
export const recordKeyOf = (key: Check): Check =>
  takesNumbers(key)
    ? withNode((name) => key(name) || (String(Number(name)) === name && key(Number(name))), {
        kind: 'opaque',
        label: 'valid key',
        numericKey: key,
      })
    : key;
