// What docs/narrowing.md says of a project without strictNullChecks.
import { expect, test } from 'vitest';
import { tsc } from '../support/compilers.js';
import { installedProject } from '../support/installed-project.js';

const SOURCE = `
import { isString, validate } from 'narrowly';
import { toInteger, tryConvert } from 'narrowly/convert';

for (const result of [validate(1, isString), tryConvert('1', toInteger)]) {
  // @ts-expect-error a test for truth does not narrow here
  if (!result.ok) result.issues;
  if (result.ok === false) result.issues;
  else result.value;
}`;

test('a result narrows when ok is compared with false', () => {
  const home = installedProject('without-strict', { 'app.ts': SOURCE }, { strict: false });
  expect(tsc('typescript-7', '-p', home)).toBe('');
});
