import type { LazyOptions } from '../composers/lazy.js';
import { need } from '../core/internal/misuse.js';
import { DEFAULT_MAX_DEPTH } from '../core/internal/recursion.js';
import type { Converted, Converter, ConverterInput, Convertible, Encoded } from './converter.js';
import { lazyRun } from './internal/steps/lazy-run.js';
import { converterOf, stepOf, type Step } from './internal/steps/step.js';

/**
 * For recursive shapes. It follows 1,000 levels by default, converts a shared object once, and
 * refuses a cycle.
 *
 * @example
 * type Tree = { size: number; children: Tree[] };
 * const toTree: Converter<Tree> = toObjectOf({ size: toInteger, children: toArrayOf(toLazy(() => toTree)) });
 * convert({ size: '1', children: [] }, toTree).size; // => 1
 */
export function toLazy<C extends Convertible>(
  get: () => C,
  { maxDepth = DEFAULT_MAX_DEPTH }: LazyOptions = {},
): Converter<Converted<C>, ConverterInput<C>, Encoded<C>> {
  need(
    typeof get === 'function',
    'toLazy',
    `a function that returns a converter, got ${typeof get}`,
  );
  need(maxDepth >= 1, 'toLazy', 'a maxDepth of 1 or more');
  let part: C | undefined;
  let target: Step | undefined;
  const resolve = (): C => (part ??= get());
  const resolveStep = (): Step => (target ??= stepOf(resolve(), 'toLazy'));

  return converterOf(
    lazyRun(resolveStep, maxDepth),
    { kind: 'toLazy', resolve, maxDepth, make: toLazy },
    (lone) => resolveStep().isList?.(lone),
  );
}
