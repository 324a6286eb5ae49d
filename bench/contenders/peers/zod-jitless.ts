import * as z from 'zod';

z.config({ jitless: true });

export { check, copy } from './zod.js';
