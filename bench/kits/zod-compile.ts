import * as z from 'zod';
import { kit as plain } from './zod.js';

export const kit: typeof plain = { ...plain, check: (schema) => plain.check(z.compile(schema)) };
