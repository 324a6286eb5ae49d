export * from './explain/wording.js';
