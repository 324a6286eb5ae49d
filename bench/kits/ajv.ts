import { Ajv } from 'ajv';
import { jsonSchemaKit } from '../json-schema-kit.js';

// Like `isNumber`, it then spends nothing on refusing NaN and the infinities.
const ajv = new Ajv({
  discriminator: true,
  messages: false,
  strictNumbers: false,
  validateSchema: false,
});

export const kit = jsonSchemaKit({
  tagged: (propertyName, oneOf) => ({ type: 'object', discriminator: { propertyName }, oneOf }),
  check: (schema) => ajv.compile(schema),
});
