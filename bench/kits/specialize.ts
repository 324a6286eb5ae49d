import { specialize } from 'narrowly/specialize';
import { kit as plain } from './narrowly.js';

export const kit: typeof plain = { ...plain, check: specialize };
