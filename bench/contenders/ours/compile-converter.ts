import { compileConverter } from 'narrowly/compile';
import { using } from '../kit.js';
import { copyOf, kit } from './converters.js';

export const copy = using(kit, (converter) => copyOf(compileConverter(converter as never)));
