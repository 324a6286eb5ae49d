import type { AfterRules } from '../composers/refine.js';
import type { Part } from '../core/internal/converter-node.js';
import type { Settled } from '../core/narrowing.js';
import type { Converted, Converter, ConverterInput, Convertible, Encoded } from './converter.js';
import { pipeRun } from './internal/steps/pipe-run.js';
import { converterOf, stepOf } from './internal/steps/step.js';

/** A later step of `pipe`: a converter, or a guard or a rule that the value so far has to pass. */
export type PipeStep<In> = Converter<unknown> | ((value: In) => boolean);

/** The type after the step `S`. `Extract` tells a generic helper that a narrowed `In` is still one. */
type AfterStep<In, S> =
  S extends Converter<infer Output>
    ? Output
    : // eslint-disable-next-line @typescript-eslint/no-explicit-any -- no other parameter admits every predicate
      S extends (value: any) => value is any
      ? Extract<AfterRules<In, [S]>, In>
      : In;

/** The type after a list of steps. */
type Piped<Steps> = Steps extends [...infer Before, infer Last]
  ? AfterStep<Piped<Before>, Last>
  : unknown;

/** Tells `pick` and its like that the later steps of a pipe may read any key of the object `T`. */
type Ruled<T> = [T] extends [string | number | bigint | readonly unknown[]]
  ? unknown
  : [T] extends [object]
    ? { readonly '~rules'?: true }
    : unknown;

/**
 * The parameter types for a step that fits and for one that does not. Where a type parameter leaves
 * that open, the compiler looks up `string`. A conditional type would refuse the step instead.
 */
interface Verdicts {
  readonly [fits: string]: unknown;
  readonly misfit: never;
}

/** `never` when the converter or guard `S` can take no value of type `In`. */
type StepFit<In, S, ForRule extends string> = Verdicts[S extends Convertible
  ? [In & ConverterInput<S>] extends [never]
    ? 'misfit'
    : string
  : ForRule];

/** The parameter for the step `S`. A rule goes by the plain function, which types an inline one. */
type StepArgument<In, S> =
  | (S & StepFit<In, S, 'misfit'> & ([Settled<S>] extends [PipeStep<In>] ? unknown : Convertible))
  | ((value: In) => boolean & StepFit<In, S, string>);

/**
 * Runs steps in turn, each on the result of the one before, and stops at the first that fails. A
 * step is a converter, a guard or a rule. Its types cover six steps; a pipe can hold another.
 *
 * @example
 * convert(' Ops@Example.org ', pipe(trimmed, lowerCased, isEmail)); // => 'ops@example.org'
 * convert('0', pipe(toInteger, atLeast(1))); // throws Expected at least 1, got number
 */
export function pipe<A extends Convertible, B>(
  a: A,
  b: StepArgument<Converted<A>, B>,
): Converter<Piped<[A, B]>, ConverterInput<A>, Encoded<A>> & Ruled<Piped<[A, B]>>;
export function pipe<A extends Convertible, B, C>(
  a: A,
  b: StepArgument<Converted<A>, B>,
  c: StepArgument<Piped<[A, B]>, C>,
): Converter<Piped<[A, B, C]>, ConverterInput<A>, Encoded<A>> & Ruled<Piped<[A, B, C]>>;
export function pipe<A extends Convertible, B, C, D>(
  a: A,
  b: StepArgument<Converted<A>, B>,
  c: StepArgument<Piped<[A, B]>, C>,
  d: StepArgument<Piped<[A, B, C]>, D>,
): Converter<Piped<[A, B, C, D]>, ConverterInput<A>, Encoded<A>> & Ruled<Piped<[A, B, C, D]>>;
export function pipe<A extends Convertible, B, C, D, E>(
  a: A,
  b: StepArgument<Converted<A>, B>,
  c: StepArgument<Piped<[A, B]>, C>,
  d: StepArgument<Piped<[A, B, C]>, D>,
  e: StepArgument<Piped<[A, B, C, D]>, E>,
): Converter<Piped<[A, B, C, D, E]>, ConverterInput<A>, Encoded<A>> & Ruled<Piped<[A, B, C, D, E]>>;
export function pipe<A extends Convertible, B, C, D, E, F>(
  a: A,
  b: StepArgument<Converted<A>, B>,
  c: StepArgument<Piped<[A, B]>, C>,
  d: StepArgument<Piped<[A, B, C]>, D>,
  e: StepArgument<Piped<[A, B, C, D]>, E>,
  f: StepArgument<Piped<[A, B, C, D, E]>, F>,
): Converter<Piped<[A, B, C, D, E, F]>, ConverterInput<A>, Encoded<A>> &
  Ruled<Piped<[A, B, C, D, E, F]>>;
export function pipe(first: Convertible, ...later: Part[]): Converter<unknown> {
  const { run, isList } = stepOf(first, 'pipe');
  return converterOf(
    pipeRun(run, later),
    { kind: 'pipe', parts: [first, ...later], make: pipe },
    isList,
  );
}
