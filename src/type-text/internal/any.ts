import type { Guard } from '../../core/guard.js';

/** The guard of a type that the compiler cannot see. */
export type Any = Guard<unknown>;
