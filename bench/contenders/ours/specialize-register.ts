import 'narrowly/specialize/register';

export { check } from './narrowly.js';
export { copy } from './converters.js';
