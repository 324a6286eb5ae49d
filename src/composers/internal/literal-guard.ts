import { withNode, type Check } from '../../core/internal/node.js';

/** Up to this many values, a scan beats hashing. */
const SHORT_LIST = 8;

/** Whether a value is in a list, by SameValueZero. */
export function oneOf(values: readonly unknown[]): Check {
  if (values.length <= SHORT_LIST && !values.includes(NaN)) {
    return (value) => {
      for (let index = 0; index < values.length; index++) if (values[index] === value) return true;
      return false;
    };
  }
  const set = new Set(values);
  return (value) => set.has(value);
}

export const literalGuard = <G>(values: readonly unknown[]): G =>
  withNode(oneOf(values), { kind: 'literal', values });
