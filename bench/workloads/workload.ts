import type { Schema } from '../contenders/kit.js';
import type { Random } from './random.js';

export interface Workload {
  readonly schema: Schema;
  /** Makes the value at that place in the pool. */
  readonly make: (random: Random, index?: number) => unknown;
  /** Lays a parsed value out in a way that `JSON.parse` cannot. */
  readonly layOut?: (parsed: unknown) => unknown;
  readonly passes: boolean;
  /** Whether every object of the schema refuses undeclared keys. */
  readonly strict?: boolean;
}
