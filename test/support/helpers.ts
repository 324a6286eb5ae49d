import { runInNewContext, runInThisContext } from 'node:vm';
import { SAMPLES_SCRIPT } from './samples.js';

export const local = runInThisContext(SAMPLES_SCRIPT);
export const foreign = runInNewContext(SAMPLES_SCRIPT);

export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown');
}

/** `leaf` inside `levels` wrappers. */
export function nested(levels, leaf, wrap) {
  let value = leaf;
  for (let level = 0; level < levels; level++) value = wrap(value, level);
  return value;
}

/** A guard that counts its calls in `calls`. */
export function counting(guard) {
  const counter = (value) => (counter.calls++, guard(value));
  counter.calls = 0;
  return counter;
}
