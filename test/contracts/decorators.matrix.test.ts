import { describe } from 'vitest';
import { OLDER_COMPILERS } from '../support/compilers.js';
import { testCompiledBy } from './decorated.js';

describe.each(OLDER_COMPILERS)('TypeScript %s', (_, compiler) => testCompiledBy(compiler));
