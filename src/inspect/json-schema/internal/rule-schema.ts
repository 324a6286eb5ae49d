import type { Bound, RuleNode } from '../../../core/internal/node.js';
import { asPattern } from '../../../core/internal/source-text.js';
import type { JsonSchema } from '../json-schema.js';
import { forNewerKind } from '../../internal/newer-copy.js';
import { patternOf } from './pattern.js';

/** A length is that of a string or an array. Merging drops the keywords of the one that it is not. */
const lengthSchema = (bound: 'min' | 'max', length: number): JsonSchema => ({
  type: ['string', 'array'],
  [`${bound}Length`]: length,
  [`${bound}Items`]: length,
});

function numberSchema(keyword: string, bound: Bound): JsonSchema | undefined {
  const limit = typeof bound === 'object' ? NaN : Number(bound);
  return Number.isFinite(limit) ? { type: 'number', [keyword]: limit } : undefined;
}

const textSchema = (pattern: string | undefined): JsonSchema | undefined =>
  pattern === undefined ? undefined : { type: 'string', pattern };

/** The schema of a built-in rule, where there is one. */
export function ruleSchema(rule: RuleNode): JsonSchema | undefined {
  switch (rule.name) {
    case 'minLength':
      return lengthSchema('min', rule.operand);
    case 'maxLength':
      return lengthSchema('max', rule.operand);
    case 'exactLength':
      return { ...lengthSchema('min', rule.operand), ...lengthSchema('max', rule.operand) };
    case 'minSize':
      return { type: 'object', minProperties: rule.operand };
    case 'maxSize':
      return { type: 'object', maxProperties: rule.operand };
    case 'uniqueItems':
      return { type: 'array', uniqueItems: true };
    case 'atLeast':
      return numberSchema('minimum', rule.operand);
    case 'atMost':
      return numberSchema('maximum', rule.operand);
    case 'greaterThan':
      return numberSchema('exclusiveMinimum', rule.operand);
    case 'lessThan':
      return numberSchema('exclusiveMaximum', rule.operand);
    case 'multipleOf':
      return numberSchema('multipleOf', rule.operand);
    case 'matches':
      return textSchema(patternOf(rule.operand));
    case 'startsWith':
      return textSchema(`^${asPattern(rule.operand)}`);
    case 'endsWith':
      return textSchema(`${asPattern(rule.operand)}$`);
    case 'includes':
      return textSchema(asPattern(rule.operand));
    case 'uniqueBy':
      return undefined;
    default:
      return forNewerKind(rule, undefined);
  }
}
