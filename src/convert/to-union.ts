import { need } from '../core/internal/misuse.js';
import type { Converted, Converter, ConverterInput, Convertible } from './converter.js';
import { converterOf, stepOf } from './internal/step.js';
import { chooserOf } from './internal/tags.js';
import { isListFor, unionRun } from './internal/union-run.js';

/**
 * The result of the first member that succeeds. If none does, the issues are those of the one that
 * got furthest. A member whose tag does not match is not run.
 *
 * @example
 * convert(['1', 'all'], toArrayOf(toUnion(toInteger, literal('all')))); // => [1, 'all']
 */
export function toUnion<C extends readonly Convertible[]>(
  ...members: C
): Converter<Converted<C[number]>, ConverterInput<C[number]>> {
  need(members.length, 'toUnion', 'at least one member');
  const steps = members.map((member, index) => stepOf(member, `toUnion member ${index}`));
  return converterOf(
    unionRun(steps, chooserOf(members, steps)),
    { kind: 'toUnion', parts: members, make: toUnion },
    (lone) => isListFor(steps, lone),
  );
}
