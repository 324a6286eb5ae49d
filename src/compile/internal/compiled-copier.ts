import type { Guard } from '../../core/guard.js';
import { bareNodeOf, type Check } from '../../core/internal/node.js';
import { plainCopierOf, type CopierOf } from '../../inspect/internal/copy/closures.js';
import type { Copier } from '../../inspect/internal/copy/plan.js';
import { compile } from '../compile.js';
import { emitCopier } from './emit-copier.js';
import { evaluate } from './evaluate.js';

/** A guard compiled, unless it is one function already. */
export function compiledGuardOf(guard: Check): Check {
  const { kind } = bareNodeOf(guard);
  return kind === 'type' || kind === 'opaque' ? guard : compile(guard as Guard<unknown>);
}

export const compiledCopierOf: CopierOf = (plan) => {
  const names = new Map<unknown, string>();
  function refer(value: unknown): string {
    if (!names.has(value)) names.set(value, `r${names.size}`);
    return names.get(value)!;
  }
  const source = emitCopier(plan, refer, compiledGuardOf);
  // In strict mode a key that cannot be assigned is an error, and so a miss.
  const make = evaluate<Copier>(
    `"use strict"; const [${[...names.values()].join()}] = links;${source}return copy0;`,
  );
  return make?.([...names.keys()]) ?? plainCopierOf(plan);
};
