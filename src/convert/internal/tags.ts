import { isConverter, partNodeOf, type Part } from '../../core/internal/converter-node.js';
import { hasOwn, type Fields } from '../../core/internal/keys.js';
import { kindOf } from '../../core/internal/kind-of.js';
import { withNode, type Check } from '../../core/internal/node.js';
import { planUnion } from '../../core/internal/union-plan.js';
import { below } from '../../inspect/internal/explain/fault.js';
import { stepOf, type Run, type Step } from './step.js';

/** What to try on a value that has a tag. */
export interface Choice {
  readonly runs: readonly Run[];
  /** Whether some member has that very tag. */
  readonly isKnown: boolean;
}

/** The keys of its input that a member checks with a guard. */
function guardedKeys(part: Part): Map<string | symbol, Check> {
  const node = partNodeOf(part);
  switch (node.kind) {
    case 'note':
    case 'refine':
      return guardedKeys(node.guard);
    case 'noted':
    case 'transform':
    case 'stripped':
      return guardedKeys(node.inner);
    case 'pipe':
      return guardedKeys(node.parts[0]!);
    case 'object':
      return new Map(node.keys.map((key, index) => [key, node.guards[index]!]));
    case 'toObjectOf':
      return new Map(
        node.parts.flatMap((field, index) =>
          isConverter(field) ? [] : [[node.keys[index]!, field] as const],
        ),
      );
    default:
      return new Map();
  }
}

/**
 * Chooses among the members of a union before any is run. The tag is the one that `isUnion` would
 * pick, whose planner is shown an outline of each member.
 */
export function chooserOf(
  parts: readonly Part[],
  steps: readonly Step[],
): (value: unknown) => Choice | undefined {
  const fields = parts.map(guardedKeys);
  const outlines = fields.map((guards) =>
    withNode<Check>(() => true, {
      kind: 'object',
      keys: [...guards.keys()],
      guards: [...guards.values()],
      rest: undefined,
    }),
  );
  const { tag, byTag, others } = planUnion(outlines);
  if (tag === undefined) return () => undefined;

  const indexes = new Map(outlines.map((outline, index) => [outline, index]));
  const choices = new Map<unknown, Choice>();
  for (const [name, tagged] of byTag) {
    const inOrder = [...tagged, ...others].map((one) => indexes.get(one)!).sort((a, b) => a - b);
    choices.set(name, { runs: inOrder.map((index) => steps[index]!.run), isKnown: true });
  }

  // Under an unknown tag, a tagged member is asked about that first, and so is not run.
  const untagged = new Set(others);
  const runs = steps.map(({ run }, index): Run => {
    if (untagged.has(outlines[index]!)) return run;
    const step = stepOf(fields[index]!.get(tag), 'toUnion');
    return (value, at, job) => {
      const start = job.faults.length;
      step.run((value as Fields)[tag], below(at, tag), job);
      return job.faults.length > start ? undefined : run(value, at, job);
    };
  });
  return (value) =>
    kindOf(value) === 'object' && hasOwn(value as object, tag)
      ? (choices.get((value as Fields)[tag]) ?? { runs, isKnown: false })
      : undefined;
}
