export * from './strip/containers.js';
