export * from './explain/diagnose.js';
