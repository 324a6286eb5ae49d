import { strip } from 'narrowly';
import { using } from '../kit.js';
import { kit } from './narrowly.js';

export const copy = using(kit, (guard) => (value: unknown) => strip(value, guard));
