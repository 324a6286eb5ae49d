import { bareNodeOf, type Check } from '../../core/internal/node.js';

/**
 * Whether a step of a pipe was made by `checkAsync`, under any notes. To call one is an error, so a
 * reader has to pass over it.
 */
export const isAsyncCheck = (step: unknown): boolean =>
  typeof step === 'function' && 'schedule' in bareNodeOf(step as Check);
