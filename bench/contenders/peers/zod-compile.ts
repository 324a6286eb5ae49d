import * as z from 'zod';
import { using } from '../kit.js';
import { checkOf, copyOf, kit } from './zod.js';

export const check = using(kit, (schema) => checkOf(z.compile(schema)));
export const copy = using(kit, (schema) => copyOf(z.compile(schema)));
