import { need } from '../core/internal/misuse.js';
import { bestBranch } from '../inspect/internal/explain/best-branch.js';
import { either, type Fault } from '../inspect/internal/explain/fault.js';
import type { Converted, Converter, ConverterInput, Convertible } from './converter.js';
import { converterOf, stepOf } from './internal/step.js';

/**
 * The result of the first member that succeeds. If none does, the issues are those of the one that
 * got furthest. A member whose tag does not match is passed over.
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
    (value, at, job) => {
      const { faults } = job;
      const start = faults.length;
      const branches: Fault[][] = [];
      for (const { run } of steps) {
        const output = run(value, at, job);
        if (faults.length === start) return output;
        branches.push(faults.splice(start));
      }
      const tags = branches.map((branch) =>
        branch.find((fault) => fault.code === 'wrong_value' && fault.at.up === at),
      );
      const [tag] = tags;
      if (tag && tags.every((other) => other?.at.key === tag.at.key)) {
        faults.push({
          ...tag,
          code: 'wrong_tag',
          expected: either(tags.map((other) => other!.expected)),
        });
      } else {
        const matching = branches.filter((_, index) => !tags[index]);
        for (const fault of bestBranch(matching.length ? matching : branches, at))
          faults.push(fault);
      }
      return undefined;
    },
    { kind: 'toUnion', parts: members, make: toUnion },
    () => steps.every(({ isList }) => isList?.()),
  );
}
