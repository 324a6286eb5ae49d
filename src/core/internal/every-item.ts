import { Mask, maskOf, passes } from './mask.js';
import type { Check } from './node.js';

/** The check for an array whose items all pass. A hole reads as `undefined`. */
export function everyItem(check: Check): Check {
  const mask = maskOf(check);
  // A loop that met both arrays of numbers and other arrays would make the engine box the numbers.
  return mask & Mask.Int32
    ? (value) => {
        if (!Array.isArray(value)) return false;
        for (let index = 0; index < value.length; index++) {
          if (!passes(value[index], check, mask)) return false;
        }
        return true;
      }
    : (value) => {
        if (!Array.isArray(value)) return false;
        for (let index = 0; index < value.length; index++) {
          if (!passes(value[index], check, mask)) return false;
        }
        return true;
      };
}
