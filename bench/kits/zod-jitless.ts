import * as z from 'zod';

z.config({ jitless: true });

export { kit } from './zod.js';
