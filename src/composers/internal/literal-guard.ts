import { withNode, type Check } from '../../core/internal/node.js';

/** Up to this many values, a scan beats hashing. */
const SHORT_LIST = 8;

/** Whether a value is in a list, by SameValueZero. */
export function oneOf(values: readonly unknown[]): Check {
  const [only] = values;
  if (values.length === 1 && only === only) return (value) => value === only;
  if (values.length <= SHORT_LIST) return (value) => values.includes(value);
  const set = new Set(values);
  return (value) => set.has(value);
}

export const literalGuard = <G>(values: readonly unknown[]): G =>
  withNode(oneOf(values), { kind: 'literal', values });
