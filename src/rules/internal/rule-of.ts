import { need } from '../../core/internal/misuse.js';
import { withNode, type Check, type RuleNode } from '../../core/internal/node.js';

export const ruleOf = <R>(name: RuleNode['name'], operand: RuleNode['operand'], test: Check): R =>
  withNode(test, { kind: 'rule', name, operand } as RuleNode);

export function countRule<R>(name: RuleNode['name'], count: number, test: Check): R {
  need(Number.isInteger(count) && count >= 0, name, 'a whole number of 0 or more');
  return ruleOf(name, count, test);
}

export function textRule<R>(name: RuleNode['name'], text: string, test: Check): R {
  need(typeof text === 'string', name, `a string, got ${typeof text}`);
  return ruleOf(name, text, test);
}

/** `NaN` where there is no length, so that every comparison fails. */
export function lengthOf(value: unknown): number {
  const length = (value as { length?: unknown } | null | undefined)?.length;
  return typeof length === 'number' ? length : NaN;
}
