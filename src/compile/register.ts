// After this import, guards, converters and `strip` compile themselves once they prove hot.
import { whenHotWith } from '../convert/internal/faster/when-hot.js';
import { counter } from '../core/internal/gate.js';
import { register } from '../core/internal/registered.js';
import { compiledCopierOf, compiledGuardOf } from './internal/compiled-copier.js';
import { canEvaluate } from './internal/evaluate.js';

if (canEvaluate())
  register(whenHotWith({ guardOf: compiledGuardOf, copierOf: compiledCopierOf }, counter));
