export * from './explain/fault.js';
