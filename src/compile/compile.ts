import type { Guard } from '../core/guard.js';
import { needGuard } from '../core/internal/misuse.js';
import { bareNodeOf, nodeOf, withNode, type Check } from '../core/internal/node.js';
import { emit } from './internal/emit.js';

type Any = Guard<unknown>;

const compiled = /* @__PURE__ */ new WeakMap<Check, Any>();
let isRefused = false;

/** What generated code calls for a value. The guards that keep count of depth are made anew around compiled ones. */
function linked(value: unknown): unknown {
  const node = typeof value === 'function' ? bareNodeOf(value as Check) : undefined;
  if (node?.kind === 'not') return node.make!(compile(node.guard as Any));
  // The target may not exist yet, so it is compiled at its first use.
  return node?.kind === 'lazy' ? node.make(() => compile(node.resolve() as Any), node) : value;
}

/**
 * A guard with the same type, node and answers, whose body is generated JavaScript. Where code
 * generation is refused, it returns the guard as it is.
 *
 * @example
 * const isPoint = compile(objectOf({ x: isNumber, y: isNumber }));
 * isPoint({ x: 1, y: 2 }); // => true
 */
export function compile<G extends Guard<unknown>>(guard: G): G {
  const known = compiled.get(needGuard(guard, 'compile'));
  if (known || isRefused) return (known ?? guard) as G;
  const names = new Map<unknown, string>();
  const refer = (value: unknown): string =>
    names.get(value) ?? (names.set(value, `r${names.size}`), refer(value));
  const source = emit(guard, 'check', { refer });
  // Constants, unlike parameters, are ones that the engine can fold into the code.
  const links = [...names.values()].map((name, index) => `const ${name} = links[${index}];`);
  let make: (links: unknown[]) => Check;
  try {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- the purpose of this entry
    make = Function('links', `"use strict";${links.join('')}${source}return check;`) as typeof make;
  } catch (error) {
    if (error instanceof SyntaxError || error instanceof RangeError) throw error;
    // Each try would be reported as a violation of the page's policy.
    isRefused = true;
    return guard;
  }
  const result = withNode<G>(make([...names.keys()].map(linked)), nodeOf(guard));
  compiled.set(guard, result).set(result, result);
  return result;
}
