import type { LeafNode, RuleNode } from '../../core/internal/node.js';

// A check that gets no test here is called by reference, and the engine inlines the small ones.

export const leafTest = ({ name }: LeafNode, value: string): string | undefined =>
  name === 'string' || name === 'number' || name === 'boolean'
    ? `typeof ${value} === "${name}"`
    : undefined;

type Signs = Partial<Record<RuleNode['name'], string>>;

const LENGTH_SIGNS: Signs = { minLength: '>=', maxLength: '<=', exactLength: '===' };
const BOUND_SIGNS: Signs = { atLeast: '>=', atMost: '<=', greaterThan: '>', lessThan: '<' };

/** Anything but a number, such as a bigint, is left to `call`, the rule itself. */
export function ruleTest({ name, operand }: RuleNode, value: string, call: string): string {
  const sign = LENGTH_SIGNS[name] ?? BOUND_SIGNS[name];
  const measure = LENGTH_SIGNS[name] ? `${value}?.length` : value;
  return sign && typeof operand === 'number'
    ? `(typeof ${measure} === "number" ? ${measure} ${sign} ${operand} : ${call})`
    : call;
}
