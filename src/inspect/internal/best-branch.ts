export * from './explain/best-branch.js';
