import type { Kit } from './kit.js';

/** A kit for a library that reads JSON Schema. */
export const jsonSchemaKit = (tagged: Kit<object>['tagged']): Kit<object> => ({
  string: { type: 'string' },
  number: { type: 'number' },
  boolean: { type: 'boolean' },
  integer: { type: 'integer' },
  text: (minLength, maxLength) => ({ type: 'string', minLength, maxLength }),
  format: (format) => ({ type: 'string', format }),
  literal: (...values) => (values.length > 1 ? { enum: values } : { const: values[0] }),
  nullable: (item) => ({ ...item, nullable: true }),
  array: (items) => ({ type: 'array', items }),
  record: (item) => ({ type: 'object', additionalProperties: item }),
  object: (fields, strict) => ({
    type: 'object',
    properties: Object.fromEntries(
      Object.entries(fields).map(([key, field]) => [key.replace(/\?$/, ''), field]),
    ),
    required: Object.keys(fields).filter((key) => !key.endsWith('?')),
    ...(strict && { additionalProperties: false }),
  }),
  tagged,
});
