import { isConverter, partNodeOf, type Part } from '../../core/internal/converter-node.js';
import { hasOwn, type Fields } from '../../core/internal/keys.js';
import { kindOf } from '../../core/internal/kind-of.js';
import { withNode, type Check } from '../../core/internal/node.js';
import { planUnion } from '../../core/internal/union-plan.js';
import { below, type Fault, type Place } from '../../inspect/internal/explain/fault.js';
import { stepOf, type Run, type Step } from './step.js';

/** What to try on a value that has a tag. */
export interface Choice {
  readonly runs: readonly Run[];
  /** The members that the runs stand for. */
  readonly parts: readonly Part[];
  /** Whether some member has that very tag. */
  readonly isKnown: boolean;
}

/** The parts that a member has for the keys of its input. */
function fieldsOf(part: Part): Map<string | symbol, Part> {
  const node = partNodeOf(part);
  switch (node.kind) {
    case 'note':
    case 'refine':
      return fieldsOf(node.guard);
    case 'noted':
    case 'transform':
    case 'stripped':
      return fieldsOf(node.inner);
    case 'pipe':
      return fieldsOf(node.parts[0]!);
    case 'object':
      return new Map(node.keys.map((key, index) => [key, node.guards[index]!]));
    case 'toObjectOf':
      return new Map(node.keys.map((key, index) => [key, node.parts[index]!]));
    default:
      return new Map();
  }
}

/** Whether a part takes only listed values, perhaps once it has converted them. */
function isTag(part: Part): boolean {
  const node = partNodeOf(part);
  switch (node.kind) {
    case 'literal':
      return true;
    case 'type':
      return node.name === 'true' || node.name === 'false';
    case 'note':
    case 'optional':
      return isTag(node.guard);
    case 'noted':
    case 'toOptional':
    case 'withDefault':
    case 'withDefaultInput':
    case 'transform':
      return isTag(node.inner);
    case 'pipe':
      return node.parts.some(isTag);
    default:
      return false;
  }
}

/**
 * The failures of a union's members, without those of the members that a tag rules out in favour of
 * another. A converted tag, such as `pipe(toBoolean, isTrue)`, shows that only once it has run.
 */
export function withRightTags(
  branches: readonly Fault[][],
  parts: readonly Part[],
  at: Place,
): Fault[][] {
  let objects = parts
    .map((part, index) => ({ fields: fieldsOf(part), faults: branches[index]! }))
    .filter(({ fields }) => fields.size);
  const ruledOut = new Set(objects.map(({ faults }) => faults));
  for (const key of objects[0]?.fields.keys() ?? []) {
    if (!objects.every(({ fields }) => fields.has(key) && isTag(fields.get(key)!))) continue;
    const isAtKey = (fault: Fault): boolean => fault.at.up === at && fault.at.key === key;
    const named = objects.filter(({ faults }) => !faults.some(isAtKey));
    if (named.length) objects = named;
  }
  for (const { faults } of objects) ruledOut.delete(faults);
  return branches.filter((faults) => !ruledOut.has(faults));
}

/**
 * Chooses among the members of a union before any is run. The tag is the one that `isUnion` would
 * pick, whose planner is shown an outline of each member.
 */
export function chooserOf(
  parts: readonly Part[],
  steps: readonly Step[],
): (value: unknown) => Choice {
  const everyMember: Choice = { runs: steps.map(({ run }) => run), parts, isKnown: false };
  const fields = parts.map(
    (part) =>
      new Map(
        [...fieldsOf(part)].filter(
          (field): field is [string | symbol, Check] => !isConverter(field[1]),
        ),
      ),
  );
  const outlines = fields.map((guards) =>
    withNode<Check>(() => true, {
      kind: 'object',
      keys: [...guards.keys()],
      guards: [...guards.values()],
      rest: undefined,
    }),
  );
  const { tag, byTag, others } = planUnion(outlines);
  if (tag === undefined) return () => everyMember;

  const indexes = new Map(outlines.map((outline, index) => [outline, index]));
  const choices = new Map<unknown, Choice>();
  for (const [name, tagged] of byTag) {
    const inOrder = [...tagged, ...others].map((one) => indexes.get(one)!).sort((a, b) => a - b);
    choices.set(name, {
      runs: inOrder.map((index) => steps[index]!.run),
      parts: inOrder.map((index) => parts[index]!),
      isKnown: true,
    });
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
      ? (choices.get((value as Fields)[tag]) ?? { runs, parts, isKnown: false })
      : everyMember;
}
