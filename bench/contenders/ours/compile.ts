import { compile } from 'narrowly/compile';
import { using } from '../kit.js';
import { kit } from './narrowly.js';

export const check = using(kit, (guard) => compile(guard));
