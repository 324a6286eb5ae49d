import type { Part } from '../core/internal/converter-node.js';
import { need } from '../core/internal/misuse.js';
import type { Converted, Converter, ConverterInput, Convertible, Encoded } from './converter.js';
import { flatParts } from './internal/unions/flat-parts.js';
import { converterOf, stepOf } from './internal/steps/step.js';
import { chooserOf, type Chooser } from './internal/unions/tags.js';
import { isListFor, unionRun } from './internal/unions/union-run.js';

/** The members that each union was given, which a union around it takes for its own. */
const given = /* @__PURE__ */ new WeakMap<Part, readonly Part[]>();

/**
 * The result of the first member that succeeds. If none does, the issues are those of the one that
 * got furthest. A member whose tag does not match is not run.
 *
 * @example
 * convert(['1', 'all'], toArrayOf(toUnion(toInteger, literal('all')))); // => [1, 'all']
 */
export function toUnion<C extends readonly Convertible[]>(
  ...members: C
): Converter<Converted<C[number]>, ConverterInput<C[number]>, Encoded<C[number]>> {
  need(members.length, 'toUnion', 'at least one member');
  members.forEach((member, index) => stepOf(member, `toUnion member ${index}`));
  // Both wait for their first use, so that the steps of a `reduce` make neither.
  let parts: readonly Part[] | undefined;
  let choose: Chooser | undefined;
  const flat = (): readonly Part[] => (parts ??= flatParts(members, (part) => given.get(part)));
  const union: Converter<
    Converted<C[number]>,
    ConverterInput<C[number]>,
    Encoded<C[number]>
  > = converterOf(
    unionRun((value) => (choose ??= chooserOf(flat()))(value)),
    {
      kind: 'toUnion',
      get parts() {
        return flat();
      },
      make: toUnion,
    },
    (lone) => isListFor(flat(), lone),
  );
  given.set(union, members);
  return union;
}
