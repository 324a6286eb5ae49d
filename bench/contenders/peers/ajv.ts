import { Ajv } from 'ajv';
import formats from 'ajv-formats';
import { jsonSchemaKit } from '../json-schema-kit.js';
import { using } from '../kit.js';

// Like ours, it then spends nothing on refusing NaN and the infinities, or on counting code points.
const ajv = new Ajv({
  discriminator: true,
  logger: false,
  messages: false,
  strictNumbers: false,
  unicode: false,
  validateSchema: false,
});
formats.default(ajv, { mode: 'fast' });

const kit = jsonSchemaKit((propertyName, oneOf) => ({
  type: 'object',
  discriminator: { propertyName },
  oneOf,
}));

export const check = using(kit, (schema) => ajv.compile(schema));
