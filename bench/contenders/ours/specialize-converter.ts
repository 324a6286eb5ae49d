import { specializeConverter } from 'narrowly/specialize';
import { using } from '../kit.js';
import { copyOf, kit } from './converters.js';

export const copy = using(kit, (converter) => copyOf(specializeConverter(converter as never)));
