import type { Part } from '../../../core/internal/converter-node.js';
import { DEFAULT_MAX_ISSUES, ROOT, type Fault } from '../../../inspect/internal/explain/fault.js';
import { stepOf, type Job } from '../step.js';
import { withRightTags } from '../tags.js';
import { filledIn } from './blank.js';
import { Group, membersIn } from './group.js';
import { AS_SENT, layoutOf, type Layout, type Member } from './layout.js';
import { literalFor } from './literals.js';

/** Tries a part, and gives its faults if it fails. */
function failureOf(part: Part, value: unknown): Fault[] | undefined {
  const trial: Job = { faults: [], maxIssues: DEFAULT_MAX_ISSUES };
  try {
    stepOf(part, 'fromForm').run(value, ROOT, trial);
  } catch {
    // If this member is the one, the union itself meets the same error.
    return trial.faults;
  }
  return trial.faults.length ? trial.faults : undefined;
}

/** How many of an object's literal fields the form contradicts or lacks. */
function wrongTags(members: ReadonlyMap<PropertyKey, unknown> | undefined, layout: Layout): number {
  if (!members || layout.kind !== 'object') return 0;
  let count = 0;
  for (const [key, part] of layout.fields) {
    const { kind, literals, takesMissing } = layoutOf(part);
    if (!literals) continue;
    const field = members.get(key);
    const sent = filledIn(field instanceof Group ? (field.own ?? field) : field).pop();
    const isRight =
      sent === undefined
        ? takesMissing || kind === 'checkbox'
        : literals.has(literalFor(sent, literals));
    if (!isRight) count++;
  }
  return count;
}

/** The members that may read a field, with those of its own form first. */
function choicesFor(field: unknown, all: readonly Member[]): Member[] {
  const members = membersIn(field);
  const isLikely = ({ layout: { kind, literals } }: Member): boolean =>
    members ? kind === 'object' : !literals && (kind === 'list') === Array.isArray(field);
  const likely = all.filter(isLikely);
  const counts = likely.map(({ layout }) => wrongTags(members, layout));
  const fewest = counts.reduce((least, count) => Math.min(least, count), Infinity);
  const best = likely.filter((_, index) => counts[index] === fewest);
  // None with a wrong tag can pass, so one of them is enough.
  return [...(fewest ? best.slice(0, 1) : best), ...all.filter((member) => !isLikely(member))];
}

/** A field as it is fitted to the first member that passes it, or else to the one its tags name. */
export function fitToUnion(
  field: unknown,
  all: readonly Member[],
  fitTo: (layout: Layout) => unknown,
): unknown {
  const choices = choicesFor(field, all);
  if (choices.length < 2) return fitTo(choices[0]?.layout ?? AS_SENT);
  const branches: Fault[][] = [];
  for (const { part, layout } of choices) {
    const value = fitTo(layout);
    const faults = failureOf(part, value);
    if (!faults) return value;
    branches.push(faults);
  }
  const parts = choices.map(({ part }) => part);
  return fitTo(choices[branches.indexOf(withRightTags(branches, parts, ROOT)[0]!)]!.layout);
}
