import type { Guard } from '../core/guard.js';
import type { Part } from '../core/internal/converter-node.js';
import type { Converted, Converter, ConverterInput, Convertible } from './converter.js';
import { pipeRun } from './internal/pipe-run.js';
import { converterOf, stepOf } from './internal/step.js';

/** A later step of `pipe`: a converter, or a guard or a rule that the value so far has to pass. */
export type PipeStep<In> = Converter<unknown> | ((value: In) => boolean);

/** The type after the step `S`. */
type AfterStep<In, S> =
  S extends Converter<infer Output>
    ? Output
    : S extends Guard<infer T>
      ? T extends In
        ? T
        : In & T
      : In;

/** The type after a list of steps. */
type Piped<Steps> = Steps extends [...infer Before, infer Last]
  ? AfterStep<Piped<Before>, Last>
  : unknown;

/** `never` when the step `S` can take no value of type `In`. */
type StepFit<In, S> = S extends Convertible
  ? [In & ConverterInput<S>] extends [never]
    ? never
    : unknown
  : unknown;

/**
 * Runs steps in turn, each on the result of the one before, and stops at the first that fails. A
 * step is a converter, a guard or a rule. Its types cover six steps; a pipe can hold another.
 *
 * @example
 * convert(' Ops@Example.org ', pipe(trimmed, lowerCased, isEmail)); // => 'ops@example.org'
 * convert('0', pipe(toInteger, atLeast(1))); // throws Expected at least 1, got number
 */
export function pipe<A extends Convertible, B extends PipeStep<Converted<A>>>(
  a: A,
  b: B & StepFit<Converted<A>, B>,
): Converter<Piped<[A, B]>, ConverterInput<A>>;
export function pipe<
  A extends Convertible,
  B extends PipeStep<Converted<A>>,
  C extends PipeStep<Piped<[A, B]>>,
>(
  a: A,
  b: B & StepFit<Converted<A>, B>,
  c: C & StepFit<Piped<[A, B]>, C>,
): Converter<Piped<[A, B, C]>, ConverterInput<A>>;
export function pipe<
  A extends Convertible,
  B extends PipeStep<Converted<A>>,
  C extends PipeStep<Piped<[A, B]>>,
  D extends PipeStep<Piped<[A, B, C]>>,
>(
  a: A,
  b: B & StepFit<Converted<A>, B>,
  c: C & StepFit<Piped<[A, B]>, C>,
  d: D & StepFit<Piped<[A, B, C]>, D>,
): Converter<Piped<[A, B, C, D]>, ConverterInput<A>>;
export function pipe<
  A extends Convertible,
  B extends PipeStep<Converted<A>>,
  C extends PipeStep<Piped<[A, B]>>,
  D extends PipeStep<Piped<[A, B, C]>>,
  E extends PipeStep<Piped<[A, B, C, D]>>,
>(
  a: A,
  b: B & StepFit<Converted<A>, B>,
  c: C & StepFit<Piped<[A, B]>, C>,
  d: D & StepFit<Piped<[A, B, C]>, D>,
  e: E & StepFit<Piped<[A, B, C, D]>, E>,
): Converter<Piped<[A, B, C, D, E]>, ConverterInput<A>>;
export function pipe<
  A extends Convertible,
  B extends PipeStep<Converted<A>>,
  C extends PipeStep<Piped<[A, B]>>,
  D extends PipeStep<Piped<[A, B, C]>>,
  E extends PipeStep<Piped<[A, B, C, D]>>,
  F extends PipeStep<Piped<[A, B, C, D, E]>>,
>(
  a: A,
  b: B & StepFit<Converted<A>, B>,
  c: C & StepFit<Piped<[A, B]>, C>,
  d: D & StepFit<Piped<[A, B, C]>, D>,
  e: E & StepFit<Piped<[A, B, C, D]>, E>,
  f: F & StepFit<Piped<[A, B, C, D, E]>, F>,
): Converter<Piped<[A, B, C, D, E, F]>, ConverterInput<A>>;
export function pipe(first: Convertible, ...later: Part[]): Converter<unknown> {
  const { run, isList } = stepOf(first, 'pipe');
  return converterOf(
    pipeRun(run, later),
    { kind: 'pipe', parts: [first, ...later], make: pipe },
    isList,
  );
}
