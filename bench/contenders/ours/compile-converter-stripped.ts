import { stripped } from 'narrowly/convert';
import { compileConverter } from 'narrowly/compile';
import { using } from '../kit.js';
import { copyOf } from './converters.js';
import { kit } from './narrowly.js';

export const copy = using(kit, (guard) => copyOf(compileConverter(stripped(guard))));
