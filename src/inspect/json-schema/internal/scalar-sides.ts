import { isUnion } from '../../../composers/is-union.js';
import type { Guard } from '../../../core/guard.js';
import type { ScalarName } from '../../../core/internal/converter-node.js';
import { bareNodeOf, type Check } from '../../../core/internal/node.js';
import { isInteger } from '../../../predicates/number/is-integer.js';
import { isDate } from '../../../predicates/object/is-date.js';
import { isBigInt } from '../../../predicates/primitive/is-bigint.js';
import { isBoolean } from '../../../predicates/primitive/is-boolean.js';
import { isNumber } from '../../../predicates/primitive/is-number.js';
import { isString } from '../../../predicates/primitive/is-string.js';
import type { JsonSchema } from '../json-schema.js';
import { allOf } from './all-of.js';
import { typeOfKeyword, where } from './keywords.js';
import { ruleSchema } from './rule-schema.js';
import { withKeywords, withStandIn } from './stand-ins.js';

export type Side = 'input' | 'output';

/** The keywords for numbers that a check stands for, if any. */
export function boundsOf(check: Check): JsonSchema {
  const node = bareNodeOf(check);
  if (node.kind === 'type' && node.name === 'positive bigint') return { exclusiveMinimum: 0 };
  if (node.kind === 'type' && node.name === 'negative bigint') return { exclusiveMaximum: 0 };
  const schema = (node.kind === 'rule' && ruleSchema(node)) || {};
  return where(schema, (keyword) => typeOfKeyword(keyword) === 'number');
}

/** Of a bound on a whole number in text, a pattern says only the sign. */
function digitsWithin(bounds: JsonSchema): string {
  const { minimum, exclusiveMinimum, maximum, exclusiveMaximum } = bounds as Record<string, number>;
  // A comparison with a bound that is not there is false.
  if (minimum! > 0 || exclusiveMinimum! >= 0) return '^[1-9]\\d*$';
  if (minimum! > -1 || exclusiveMinimum! >= -1) return '^\\d+$';
  if (maximum! < 0 || exclusiveMaximum! <= 0) return '^-[1-9]\\d*$';
  return '^-?\\d+$';
}

/**
 * Each single value's guards. The input is the one form that a client should send, of all that the
 * converter would read. Dates and bigints go out as the text that `encode` makes of them.
 */
export function scalarSides(
  bounds: readonly JsonSchema[],
): Readonly<Record<ScalarName, Readonly<Record<Side, Check>>>> {
  const limits = allOf(bounds);
  const pattern = digitsWithin(limits);
  const textOr = (text: Guard<unknown>, number: Check): Check =>
    isUnion(text, withKeywords(number, limits));
  return {
    toNumber: { input: isNumber, output: isNumber },
    toInteger: { input: isInteger, output: isInteger },
    toBoolean: { input: isBoolean, output: isBoolean },
    toText: { input: isString, output: isString },
    trimmed: { input: isString, output: isString },
    lowerCased: { input: isString, output: isString },
    upperCased: { input: isString, output: isString },
    toNumberIn: { input: textOr(isString, isNumber), output: isNumber },
    toBigInt: {
      input: textOr(withKeywords(isString, { pattern }), isInteger),
      output: withStandIn(isBigInt, { type: 'string', pattern }),
    },
    toDate: {
      input: withKeywords(isString, { format: 'date-time' }),
      output: withStandIn(isDate, { type: 'string', format: 'date-time' }),
    },
    toDateIn: {
      input: isString,
      output: withStandIn(isDate, { type: 'string', format: 'date-time' }),
    },
  };
}
