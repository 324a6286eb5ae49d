// Importing this entry lets a guard narrow a list to the members that pass. It holds only types.
// It is an entry of its own because it adds overloads to the global array types.
import type { Guard, Infer } from '../core/guard.js';
import type { Among, Settled } from '../core/narrowing.js';

/**
 * The first member types an inline callback as the standard overloads do, for a call that goes on
 * to them. The second learns the type of a guard.
 */
type Test<Item, List, G> = ((value: Item, index: number, array: List) => unknown) | G;

/** The members of `Item` that the guard `G` can pass. */
type Passing<Item, G> = unknown extends G
  ? Item
  : Among<'~refuses' extends keyof G ? Exclude<Item, G['~refuses']> : Item, Infer<G>>;

interface Probe {
  readonly '~probe': true;
}

/**
 * As the type of `this`, it leaves a call to the standard overloads unless `G` is a guard that keeps
 * only some members. A generic guard, which narrows even a `Probe`, does better there. `G` is still
 * `unknown` while the compiler puts off reading the argument.
 */
type Narrows<Item, G> = 0 extends 1 & G
  ? never
  : unknown extends G
    ? object
    : [G] extends [Guard<unknown>]
      ? [G] extends [(value: Probe) => value is Probe]
        ? never
        : unknown extends Item
          ? never
          : [Passing<Item, G>] extends [never]
            ? never
            : [Item] extends [Passing<Item, G>]
              ? never
              : object
      : never;

interface Answers<in out Item, in out G> {
  list: Narrows<Item, G>;
  kept: Passing<Item, G>;
}

/**
 * An answer that stays closed until `G` is known. The compiler compares tuples method by method, and
 * would follow an open one without end.
 */
type Answer<Item, G, Key extends 'list' | 'kept'> = Answers<Item, G>[[G] extends [never]
  ? Key
  : Key];

type Kept<Item, G> = Answer<Item, G, 'kept'>;

type IfNarrows<Item, G> = Answer<Item, G, 'list'>;

/** `findLast` can be called only where the compiler's libraries declare it. */
type IfFindsLast<Item, G> = 'findLastIndex' extends keyof unknown[] ? IfNarrows<Item, G> : never;

/** The parameters of a method's last standard overload. */
type Standard<Item, List> = [
  predicate: (value: Item, index: number, array: List) => unknown,
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- as the standard libraries have it
  thisArg?: any,
];

// With two type parameters, a call that names one goes to the standard overloads.
//
// `call`, `bind` and `Parameters` read only a method's last overload, so each method ends in the
// standard one again. They see `unknown` for `Off`, but a call sees `never` and passes it over: it
// would be tried before the standard overloads, and hide those that narrow.
/* eslint-disable @typescript-eslint/no-unused-vars -- `_` takes the type argument that a call names */
declare global {
  interface Array<T> {
    filter<G, This>(this: IfNarrows<T, G>, guard: Test<T, T[], G>, thisArg?: This): Kept<T, G>[];
    filter<_ = never, Off = never>(this: Settled<Off>, ...args: Standard<T, T[]>): T[];
    find<G, This>(
      this: IfNarrows<T, G>,
      guard: Test<T, T[], G>,
      thisArg?: This,
    ): Kept<T, G> | undefined;
    find<_ = never, Off = never>(this: Settled<Off>, ...args: Standard<T, T[]>): T | undefined;
    findLast<G, This>(
      this: IfFindsLast<T, G>,
      guard: Test<T, T[], G>,
      thisArg?: This,
    ): Kept<T, G> | undefined;
    findLast<_ = never, Off = never>(this: Settled<Off>, ...args: Standard<T, T[]>): T | undefined;
    every<G, This>(
      this: IfNarrows<T, G>,
      guard: Test<T, T[], G>,
      thisArg?: This,
    ): this is Kept<T, G>[];
    every<_ = never, Off = never>(this: Settled<Off>, ...args: Standard<T, T[]>): boolean;
  }

  interface ReadonlyArray<T> {
    filter<G, This>(
      this: IfNarrows<T, G>,
      guard: Test<T, readonly T[], G>,
      thisArg?: This,
    ): Kept<T, G>[];
    filter<_ = never, Off = never>(this: Settled<Off>, ...args: Standard<T, readonly T[]>): T[];
    find<G, This>(
      this: IfNarrows<T, G>,
      guard: Test<T, readonly T[], G>,
      thisArg?: This,
    ): Kept<T, G> | undefined;
    find<_ = never, Off = never>(
      this: Settled<Off>,
      ...args: Standard<T, readonly T[]>
    ): T | undefined;
    findLast<G, This>(
      this: IfFindsLast<T, G>,
      guard: Test<T, readonly T[], G>,
      thisArg?: This,
    ): Kept<T, G> | undefined;
    findLast<_ = never, Off = never>(
      this: Settled<Off>,
      ...args: Standard<T, readonly T[]>
    ): T | undefined;
    every<G, This>(
      this: IfNarrows<T, G>,
      guard: Test<T, readonly T[], G>,
      thisArg?: This,
    ): this is readonly Kept<T, G>[];
    every<_ = never, Off = never>(this: Settled<Off>, ...args: Standard<T, readonly T[]>): boolean;
  }
}
