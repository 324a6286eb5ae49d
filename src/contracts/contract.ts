import type { GuardError } from '../core/guard-error.js';
import type { Guard, OptionalGuard } from '../core/guard.js';

/** Any function. */
export type Callable = (...args: never) => unknown;

/** What a contract does. One that is `undefined` is taken from the next level up. */
export interface ContractSettings {
  /** Whether to check at all. */
  readonly enabled?: boolean | undefined;
  /** A function gets the error, and then the call goes on. The default is to throw. */
  readonly onFailure?: 'throw' | ((error: GuardError) => void) | undefined;
}

/** A guard for each of the parameters `P` before the rest. An optional one needs an optional guard. */
type ArgumentGuards<P extends readonly unknown[]> = P extends readonly [
  infer First,
  ...infer Others,
]
  ? [Guard<First>, ...ArgumentGuards<Others>]
  : '0' extends keyof P
    ? P extends readonly [unknown?, ...infer Others]
      ? [OptionalGuard<P[0]>?, ...ArgumentGuards<Others>]
      : []
    : [];

/** The type of the rest parameter among `P`, or `never`. */
type RestOf<P extends readonly unknown[]> = '0' extends keyof P
  ? P extends readonly [unknown?, ...infer Others]
    ? RestOf<Others>
    : never
  : P[number];

/** A contract for any function. `Contract` is the form that has to fit one. */
export interface AnyContract extends ContractSettings {
  readonly args?: readonly (Guard<unknown> | undefined)[];
  /** For each argument beyond `args`. */
  readonly rest?: Guard<unknown>;
  /** Refuses arguments beyond `args`. */
  readonly exactArgs?: boolean | undefined;
  readonly returns?: Guard<unknown>;
  /** For the value of a promise that is returned. */
  readonly resolves?: Guard<unknown>;
  /** The function's name in messages. */
  readonly name?: string | undefined;
}

/** The contract of a function of type `F`. Each guard has to prove the type in its place, or a narrower one. */
export type Contract<F> = F extends (...args: infer P) => infer R
  ? Omit<AnyContract, 'args' | 'rest' | 'returns' | 'resolves'> & {
      readonly args?: Readonly<ArgumentGuards<P>>;
      readonly rest?: [RestOf<P>] extends [never] ? never : Guard<RestOf<P>>;
      readonly returns?: Guard<R>;
      readonly resolves?: unknown extends R
        ? Guard<unknown>
        : [Extract<R, PromiseLike<unknown>>] extends [never]
          ? never
          : Guard<Awaited<R>>;
    }
  : never;
