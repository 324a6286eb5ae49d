// A plan says how to check and copy an ordinary good value in one pass. It finds no faults: on
// anything else it gives up, and the general route starts again and has the last word.
import type { Check } from '../../../core/internal/node.js';

/** What a plan gives when it gives up. Other copies of the package know it too. */
export const MISS: unique symbol = /* @__PURE__ */ Symbol.for('narrowly.miss');

/** A plan at work: it gives the copy, or `MISS`. */
export type Copier = (value: unknown) => unknown;

/** The value itself if it passes, or for an object what `copy` makes of it. */
export interface CheckedPlan {
  readonly kind: 'checked';
  readonly guard: Check;
  readonly copy?: ((value: object) => unknown) | undefined;
}

interface CallPlan {
  readonly kind: 'call';
  readonly copier: Copier;
}

export interface KeyPlan {
  /** Never one that `Object.prototype` had when the plan was made. */
  readonly key: string | symbol;
  readonly plan: Plan;
  /** Whether it is left out when it is missing. Otherwise its plan is given `undefined`. */
  readonly optional: boolean;
}

/** A new object with the fields in their order, and then any other keys. */
export interface ObjectPlan {
  readonly kind: 'object';
  readonly fields: readonly KeyPlan[];
  /** For the other own enumerable string keys, which are otherwise dropped. */
  readonly rest?: { readonly key: Check; readonly plan: Plan } | undefined;
  /** Whether it takes only what `isRecord` does. */
  readonly isRecord?: boolean;
  /** Whether it gives up on what may be a form, which a converter reads by its entries. */
  readonly missesForms?: boolean;
}

export interface ListPlan {
  readonly kind: 'list';
  readonly items: readonly Plan[];
  readonly required: number;
  readonly rest: Plan;
}

/** Chooses by what an object has in one key. */
export interface TaggedPlan {
  readonly kind: 'tagged';
  readonly tag: string | symbol;
  readonly byTag: ReadonlyMap<unknown, Plan>;
  readonly otherwise: Plan;
}

interface IfElsePlan {
  readonly kind: 'ifElse';
  readonly test: Check;
  readonly ifSo: Plan;
  readonly otherwise: Plan;
}

/** Hands the result of the first to the second. */
interface ChainPlan {
  readonly kind: 'chain';
  readonly first: Plan;
  readonly second: Plan;
}

export type Plan =
  CheckedPlan | CallPlan | ObjectPlan | ListPlan | TaggedPlan | IfElsePlan | ChainPlan;

/** Planning recurses, so what lies deeper than this is left to the general route. */
export const DEEPEST_PLAN = 100;

export const GIVE_UP: Plan = { kind: 'call', copier: () => MISS };

export const KEEP: Plan = { kind: 'call', copier: (value) => value };

export const ifElse = (test: Check, ifSo: Plan, otherwise: Plan): Plan => ({
  kind: 'ifElse',
  test,
  ifSo,
  otherwise,
});

export const chain = (first: Plan, second: Plan): Plan => ({ kind: 'chain', first, second });

/** A list with no gaps, or else nothing. */
export const complete = <T>(list: readonly (T | undefined)[]): readonly T[] | undefined =>
  list.includes(undefined) ? undefined : (list as readonly T[]);

/** Whether these keys can be read and assigned with no care for what every object inherits. */
export const arePlannable = (keys: readonly PropertyKey[]): boolean =>
  !keys.some((key) => key in Object.prototype);

/** Runs a copier. An error is for the general route to throw, or to pass over. */
export function attempt(copier: Copier, value: unknown): unknown {
  try {
    return copier(value);
  } catch {
    return MISS;
  }
}
