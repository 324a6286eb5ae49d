import fc from 'fast-check';
import { foreign, local } from '../support/helpers.js';

/** A value of every kind, from this realm and another. */
export const SAMPLES = [...local, ...foreign].map(([, , value]) => value);

/** A throw counts as an answer. */
export function outcome(guard, value) {
  try {
    return guard(value);
  } catch (error) {
    return error.name;
  }
}

/** A copy with one change, which the numbers in `way` choose along with its place. */
function changed(value, [step, ...way], sample) {
  const isPlain = Array.isArray(value) || value?.constructor === Object;
  if (!isPlain || step === undefined) return sample;
  const copy = Object.defineProperties(
    Array.isArray(value) ? [] : {},
    Object.getOwnPropertyDescriptors(value),
  );
  const keys = Reflect.ownKeys(value).filter((key) => key !== 'length');
  const key = keys[step % (keys.length + 1)] ?? (Array.isArray(value) ? value.length : 'more');
  if (step % 7 === 0) return Object.create(value);
  if (step % 7 === 1) delete copy[key];
  else copy[key] = changed(value[key], way, sample);
  return copy;
}

// The samples go by their index, since fast-check would copy or print some of them.
const samples = fc.oneof(
  fc.constantFrom(undefined, null, '', 1, true),
  fc.nat(SAMPLES.length - 1).map((at) => SAMPLES[at]),
);

/** For pairs of a name and a good value: such pairs, with one change to the value. */
export const nearMisses = (pairs) =>
  fc
    .tuple(fc.nat(pairs.length - 1), fc.array(fc.nat(999), { minLength: 1, maxLength: 3 }), samples)
    .map(([at, way, sample]) => [pairs[at][0], changed(pairs[at][1], way, sample)]);
