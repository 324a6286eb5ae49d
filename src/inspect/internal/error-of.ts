export * from './explain/error-of.js';
