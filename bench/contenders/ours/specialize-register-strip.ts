import 'narrowly/specialize/register';

export { copy } from './strip.js';
