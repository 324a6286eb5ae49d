import type { RuleNode } from '../../core/internal/node.js';
import { asPattern } from '../../core/internal/source-text.js';
import type { JsonSchema } from '../json-schema.js';

const string = (keywords: JsonSchema): JsonSchema => ({ type: 'string', ...keywords });
const number = (keywords: JsonSchema): JsonSchema => ({ type: 'number', ...keywords });

/** The schema of a predicate, by its name. A predicate for something that JSON lacks has none. */
export function leafSchema(name: string): JsonSchema | undefined {
  if (/^(string|number|integer|boolean|null|array)$/.test(name)) return { type: name };
  const format = /^(?:ISO )?(email|UUID|IPv\d|date-time|date|time)( address)?$/.exec(name);
  if (format) return string({ format: format[1]!.toLowerCase() });
  const schemas: Record<string, JsonSchema> = {
    unknown: {},
    'JSON value': {},
    'defined value': {},
    never: { not: {} },
    true: { const: true },
    false: { const: false },
    'null or undefined': { type: 'null' },
    'non-null value': { not: { type: 'null' } },
    'non-nullish value': { not: { type: 'null' } },
    primitive: { type: ['string', 'number', 'boolean', 'null'] },
    'property key': { type: ['string', 'number'] },
    'finite number': number({}),
    'safe integer': {
      type: 'integer',
      minimum: Number.MIN_SAFE_INTEGER,
      maximum: Number.MAX_SAFE_INTEGER,
    },
    'number with a fraction': number({ not: { type: 'integer' } }),
    'positive number': number({ exclusiveMinimum: 0 }),
    'negative number': number({ exclusiveMaximum: 0 }),
    'non-negative number': number({ minimum: 0 }),
    'non-zero number': number({ not: { const: 0 } }),
    'empty string': { const: '' },
    'non-empty string': string({ minLength: 1 }),
    'non-blank string': string({ pattern: '\\S' }),
    'numeric string': string({ pattern: '^[+-]?(?:\\d+(?:\\.\\d*)?|\\.\\d+)(?:[eE][+-]?\\d+)?$' }),
    'boolean string': string({ enum: ['true', 'false'] }),
    'base64 string': string({
      contentEncoding: 'base64',
      pattern: '^(?:[A-Za-z\\d+/]{4})*(?:[A-Za-z\\d+/]{2}[A-Za-z\\d+/=]=)?$',
    }),
    URL: string({ format: 'uri' }),
    'HTTP URL': string({ format: 'uri', pattern: '^[hH][tT][tT][pP][sS]?:' }),
    object: { type: ['object', 'array'] },
    'plain object': { type: 'object' },
    record: { type: 'object' },
    'empty object': { type: 'object', maxProperties: 0 },
    'empty array': { type: 'array', maxItems: 0 },
    'non-empty array': { type: 'array', minItems: 1 },
  };
  return schemas[name];
}

const NUMBER_KEYWORDS = {
  atLeast: 'minimum',
  atMost: 'maximum',
  greaterThan: 'exclusiveMinimum',
  lessThan: 'exclusiveMaximum',
  multipleOf: 'multipleOf',
};

/** JSON Schema reads a pattern with the `u` flag and no other. */
function patternSchema({ source, flags }: RegExp): JsonSchema | undefined {
  try {
    return /[^ud]/.test(flags) ? undefined : string({ pattern: RegExp(source, 'u').source });
  } catch {
    return undefined;
  }
}

/** The schema of a rule, on a value whose `type` may be known. */
export function ruleSchema({ name, operand }: RuleNode, type: unknown): JsonSchema | undefined {
  switch (name) {
    case 'minLength':
    case 'maxLength':
    case 'exactLength': {
      const types = type === 'string' || type === 'array' ? [type] : ['string', 'array'];
      const schema: JsonSchema = { type: types.length > 1 ? types : type };
      for (const end of name === 'exactLength' ? ['min', 'max'] : [name.slice(0, 3)]) {
        for (const each of types) schema[end + (each === 'array' ? 'Items' : 'Length')] = operand;
      }
      return schema;
    }
    case 'minSize':
    case 'maxSize':
      return { type: 'object', [`${name.slice(0, 3)}Properties`]: operand };
    case 'uniqueItems':
      return { type: 'array', uniqueItems: true };
    case 'matches':
      return patternSchema(operand);
    case 'startsWith':
    case 'endsWith':
    case 'includes': {
      const text = asPattern(operand);
      return string({
        pattern: name === 'startsWith' ? `^${text}` : name === 'endsWith' ? `${text}$` : text,
      });
    }
    default: {
      const limit = typeof operand === 'object' ? NaN : Number(operand);
      return Number.isFinite(limit)
        ? { type: type === 'integer' ? type : 'number', [NUMBER_KEYWORDS[name]]: limit }
        : undefined;
    }
  }
}
