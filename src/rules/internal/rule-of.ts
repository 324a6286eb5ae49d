import { need } from '../../core/internal/misuse.js';
import { withNode, type Check, type RuleNode } from '../../core/internal/node.js';

/** `label` is what a message says was expected. */
export const ruleOf = <R>(
  name: RuleNode['name'],
  operand: RuleNode['operand'],
  label: string,
  test: Check,
): R => withNode(test, { kind: 'rule', name, operand, label } as RuleNode);

export function countRule<R>(name: RuleNode['name'], count: number, words: string, test: Check): R {
  need(Number.isInteger(count) && count >= 0, name, 'a whole number of 0 or more');
  return ruleOf(name, count, `${words} ${count}`, test);
}

export function textRule<R>(name: RuleNode['name'], text: string, words: string, test: Check): R {
  need(typeof text === 'string', name, `a string, got ${typeof text}`);
  return ruleOf(name, text, `string ${words} ${JSON.stringify(text)}`, test);
}

/** `NaN` where there is no length, so that every comparison fails. */
export function lengthOf(value: unknown): number {
  const length = (value as { length?: unknown } | null | undefined)?.length;
  return typeof length === 'number' ? length : NaN;
}
