import type { LeafNode, RuleNode } from '../../core/internal/node.js';

// A check that gets no test here is called by reference, and the engine inlines the small ones.

export const leafTest = ({ name }: LeafNode, value: string): string | undefined =>
  name === 'string' || name === 'number' || name === 'boolean'
    ? `typeof ${value} === "${name}"`
    : undefined;

const SIGNS: Partial<Record<RuleNode['name'], string>> = {
  minLength: '>=',
  maxLength: '<=',
  exactLength: '===',
  atLeast: '>=',
  atMost: '<=',
  greaterThan: '>',
  lessThan: '<',
};

/** Anything but a number, such as a bigint, is left to `call`, the rule itself. */
export function ruleTest({ name, operand }: RuleNode, value: string, call: string): string {
  const sign = SIGNS[name];
  const measure = name.endsWith('Length') ? `${value}?.length` : value;
  return sign && typeof operand === 'number'
    ? `(typeof ${measure} === "number" ? ${measure} ${sign} ${operand} : ${call})`
    : call;
}
