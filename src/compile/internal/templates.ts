import type { LeafNode, RuleNode } from '../../core/internal/node.js';

// A check that gets no test here is called by reference, and the engine inlines the small ones.

export const leafTest = ({ name }: LeafNode, value: string): string | false =>
  /^(string|number|boolean|bigint|symbol|function)$/.test(name)
    ? `typeof ${value} === "${name}"`
    : /^(null|undefined|true|false)$/.test(name)
      ? `${value} === ${name}`
      : name === 'integer' && `Number.isInteger(${value})`;

const SIGNS: Partial<Record<RuleNode['name'], string>> = {
  minLength: '>=',
  maxLength: '<=',
  exactLength: '===',
  atLeast: '>=',
  atMost: '<=',
  greaterThan: '>',
  lessThan: '<',
};

export function ruleTest({ name, operand }: RuleNode, value: string): string | false {
  const measure = name.endsWith('Length') ? `${value}?.length` : value;
  // Anything but a number, such as a bigint, is left to the rule itself.
  return (
    typeof operand === 'number' &&
    !!SIGNS[name] &&
    `typeof ${measure} === "number" ? ${measure} ${SIGNS[name]} ${operand} : `
  );
}
