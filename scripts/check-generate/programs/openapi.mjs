import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { isOpenAPIV3Document, isOpenAPIV3_1Document } from './guards.js';

// The compiler refuses these too: they use parts of OpenAPI that the package's types lack.
const BEYOND_THE_TYPES = [
  '3.0/schema-types.json',
  '3.1/parameters-style.json',
  '3.1/readme-extensions.json',
  '3.1/schema-encoding-style.json',
  '3.1/schema-types.json',
  '3.1/schema-validation-local.json',
  '3.1/schema-validation-top-level.json',
  '3.1/security.json',
];

for (const [version, guard] of [
  ['3.0', isOpenAPIV3Document()],
  ['3.1', isOpenAPIV3_1Document()],
]) {
  const folder = `../node_modules/@readme/oas-examples/${version}/json`;
  for (const name of readdirSync(folder).filter((file) => file.endsWith('.json'))) {
    const document = JSON.parse(readFileSync(`${folder}/${name}`, 'utf8'));
    const label = `${version}/${name}`;
    assert.equal(guard(document), !BEYOND_THE_TYPES.includes(label), label);
    assert.equal(guard({ ...document, info: { title: 1 } }), false);
  }
}
