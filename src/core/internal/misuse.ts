import type { Check } from './node.js';

/** Refuses a bad argument when a guard is built, so that checking never has to throw. */
export function need(ok: unknown, where: string, what: string): asserts ok {
  if (!ok) throw new TypeError(`${where} needs ${what}`);
}

export function needGuard(guard: unknown, where: string): Check {
  need(typeof guard === 'function', where, `a guard, got ${typeof guard}`);
  return guard as Check;
}
