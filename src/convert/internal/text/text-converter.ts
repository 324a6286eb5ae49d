import type { ScalarName } from '../../../core/internal/converter-node.js';
import { converterOf, refuse } from '../steps/step.js';

/** A converter from a string to another. */
export const textConverter = <C>(name: ScalarName, change: (text: string) => string): C =>
  converterOf(
    (value, at, job) =>
      typeof value === 'string' ? change(value) : refuse(value, at, job, 'string', 'wrong_type'),
    { kind: 'scalar', name },
  );
