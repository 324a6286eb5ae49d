export { take, type Key } from './stamps.js';
