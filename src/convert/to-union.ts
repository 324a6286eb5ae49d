import type { Part } from '../core/internal/converter-node.js';
import { need } from '../core/internal/misuse.js';
import type { Converted, Converter, ConverterInput, Convertible } from './converter.js';
import { flatParts } from './internal/flat-parts.js';
import { converterOf, stepOf, type Step } from './internal/step.js';
import { chooserOf } from './internal/tags.js';
import { isListFor, unionRun } from './internal/union-run.js';

/** The members that each union was given, which a union around it takes for its own. */
const given = /* @__PURE__ */ new WeakMap<Part, readonly Part[]>();

function unionStep(parts: readonly Part[]): Step {
  const steps = parts.map((part) => stepOf(part, 'toUnion'));
  return {
    run: unionRun(steps, chooserOf(parts, steps)),
    isList: (lone) => isListFor(steps, lone),
  };
}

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
  members.forEach((member, index) => stepOf(member, `toUnion member ${index}`));
  // Both wait for their first use, so that the steps of a `reduce` make neither.
  let parts: readonly Part[] | undefined;
  let step: Step | undefined;
  const flat = (): readonly Part[] => (parts ??= flatParts(members, (part) => given.get(part)));
  const union: Converter<Converted<C[number]>, ConverterInput<C[number]>> = converterOf(
    (value, at, job) => (step ??= unionStep(flat())).run(value, at, job),
    {
      kind: 'toUnion',
      get parts() {
        return flat();
      },
      make: toUnion,
    },
    (lone) => (step ??= unionStep(flat())).isList!(lone),
  );
  given.set(union, members);
  return union;
}
