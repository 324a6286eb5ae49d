import { compile } from 'narrowly/compile';
import { kit as plain } from './narrowly.js';

export const kit: typeof plain = { ...plain, check: compile };
