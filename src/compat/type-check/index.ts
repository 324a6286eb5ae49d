// The names and habits of @type-check/guards 2026.1.
export * from './functions.js';
export { type } from './as-object.js';
