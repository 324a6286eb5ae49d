import { specialize } from 'narrowly/specialize';
import { using } from '../kit.js';
import { kit } from './narrowly.js';

export const check = using(kit, (guard) => specialize(guard));
