import type { Guard } from '../../core/guard.js';
import { needGuard } from '../../core/internal/misuse.js';
import { placeText } from '../internal/place-text.js';
import { sampleOf } from './internal/sampler.js';

/**
 * A small value that passes the guard, the same on every call. Optional keys are left out. For a
 * part that it cannot make, such as most patterns, it throws a `TypeError` with the path; give that
 * part `examples` with `described`. In a sample of thousands of values, equal parts are one object.
 *
 * @example
 * sample(objectOf({ id: refine(isInteger, atLeast(5)), nick: optional(isString) })); // => { id: 5 }
 */
export function sample<T>(guard: Guard<T>): T {
  const result = sampleOf(needGuard(guard, 'sample'));
  if ('stuckAt' in result)
    throw TypeError(`sample cannot make a value for ${placeText(result.stuckAt)}`);
  return result.value as T;
}
