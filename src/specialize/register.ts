// After this import, guards, converters and `strip` specialize themselves once they prove hot.
import { whenHotWith } from '../register/internal/when-hot.js';
import { nodeOf, withNode, type Check } from '../core/internal/node.js';
import { register, type Host } from '../core/internal/registered.js';
import { stampedCopierOf } from './internal/converters/stamped-copier.js';
import { rebuild } from './internal/rebuild.js';

/** Stamps are taken for good, so no number of values earns them for a short-lived guard. */
const MOST_ROUNDS = Infinity;

/** A converter reads the nodes of its guards, and what `rebuild` gives has none and may be shared. */
function guardOf(guard: Check): Check {
  const check = rebuild(guard);
  return withNode((value) => check(value), nodeOf(guard));
}

// `narrowly/compile/register` is faster, so it stays if it came first.
if (!(globalThis as Host)['~narrowly'])
  register(whenHotWith({ guardOf, copierOf: stampedCopierOf }, MOST_ROUNDS));
