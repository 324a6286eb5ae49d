import type { WiderArgument } from './guard.js';
import type { MessageFunction } from './issue.js';
import type { Matched, Resolved } from './narrowing.js';

/**
 * The message of a failed assertion, or its `message` and `label` as for `parse`. A number is
 * ignored, so that an assertion can be handed to `forEach`, which passes the index.
 */
export type AssertionOptions =
  | string
  | number
  | ({
      readonly message?: string | MessageFunction | undefined;
      readonly label?: string | undefined;
      // A message has to fit both members, but reads as `any`: your own assertion may take it for text.
      // eslint-disable-next-line @typescript-eslint/no-explicit-any -- see above
    } & { readonly message?: any });

/** A function that returns when a value is a `T`, and throws a `GuardError` when it is not. */
export type Assertion<T> = (value: unknown, options?: AssertionOptions) => asserts value is T;

/** The assertion form of a `FamilyGuard`. */
export interface FamilyAssertion<T extends Family, Family> {
  <V>(value: WiderArgument<V, T, Family>, options?: AssertionOptions): asserts value is Family;
  (value: unknown, options?: AssertionOptions): asserts value is T;
}

/** The assertion form of a `Refinement` of objects, which keeps each member of a union that could pass. */
export interface ObjectAssertion<T> {
  <V>(
    value: V & Resolved<V>,
    options?: AssertionOptions,
  ): asserts value is Extract<Matched<V, T>, typeof value>;
  (value: unknown, options?: AssertionOptions): asserts value is T;
}
