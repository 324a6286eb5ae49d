import type { Check } from './node.js';

/** Refuses a bad argument when a guard is built, so that checking never has to throw. */
export function need(ok: unknown, where: string, what: string): asserts ok {
  if (!ok) throw TypeError(`${where} needs ${what}`);
}

// This repeats `need`, so that the commonest composers bundle without it.
export const needGuard = (guard: unknown, where: string): Check => {
  if (typeof guard !== 'function') throw TypeError(`${where} needs a guard, got ${typeof guard}`);
  return guard as Check;
};
