// After this import, guards, converters and `strip` compile themselves once they prove hot.
import { whenHotWith } from '../register/internal/when-hot.js';
import { register } from '../core/internal/registered.js';
import { compiledCopierOf, compiledGuardOf } from './internal/compiled-copier.js';
import { canEvaluate } from './internal/evaluate.js';

/** After 50,000 values, compiling costs less than the checks so far, however young the guard is. */
const MOST_ROUNDS = 50;

if (canEvaluate())
  register(whenHotWith({ guardOf: compiledGuardOf, copierOf: compiledCopierOf }, MOST_ROUNDS));
