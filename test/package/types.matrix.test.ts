import { describe } from 'vitest';
import { OLDER_COMPILERS } from '../support/compilers.js';
import { frameworkCheck, typeChecks } from '../support/type-checks.js';

describe.each(OLDER_COMPILERS)('TypeScript %s', (version, compiler) => {
  typeChecks(compiler);
  if (version !== '5.0') frameworkCheck(compiler);
});
