import 'narrowly/compile/register';

export { copy } from './strip.js';
