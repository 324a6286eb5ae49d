import type { Check } from './node.js';
import { refuseConverter } from './twins.js';

interface Tagged {
  readonly [Symbol.toStringTag]?: string;
}

/** Refuses a bad argument when a guard is built, so that checking never has to throw. */
export function need(ok: unknown, where: string, what: string): asserts ok {
  if (!ok) throw TypeError(`${where} needs ${what}`);
}

// This repeats `need`, so that the commonest composers bundle without it.
export const needGuard = (guard: unknown, where: string): Check => {
  // Async functions and generators have a tag. What they give is truthy, so all would pass.
  if (typeof guard !== 'function' || (guard as Tagged)[Symbol.toStringTag]) {
    refuseConverter(guard, where, 'a guard');
    throw TypeError(
      `${where} needs a guard, got ${(guard as Tagged | undefined)?.[Symbol.toStringTag] ?? typeof guard}`,
    );
  }
  return guard as Check;
};
