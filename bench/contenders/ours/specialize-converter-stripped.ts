import { stripped } from 'narrowly/convert';
import { specializeConverter } from 'narrowly/specialize';
import { using } from '../kit.js';
import { copyOf } from './converters.js';
import { kit } from './narrowly.js';

export const copy = using(kit, (guard) => copyOf(specializeConverter(stripped(guard))));
