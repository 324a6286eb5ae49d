import type { Place } from '../../../inspect/internal/explain/fault.js';
import { stepOf, type Job } from '../step.js';
import { layoutOf, type Layout, type Member } from './layout.js';
import { isUnfilled, membersIn } from './names.js';

/** How many of an object's literal fields the form contradicts or lacks. */
function wrongTags(
  members: ReadonlyMap<string | symbol, unknown> | undefined,
  layout: Layout,
): number {
  if (!members || layout.kind !== 'object') return 0;
  return [...layout.fields].filter(([key, part]) => {
    const tag = layoutOf(part);
    if (tag.kind !== 'tag') return false;
    const sent = [members.get(key)].flat().filter((value) => !isUnfilled(value));
    return sent.length ? !tag.values.includes(sent[0]) : !tag.takesMissing;
  }).length;
}

/** Tries a member, and keeps neither its result nor its faults. */
export function passes({ part }: Member, value: unknown, at: Place): boolean {
  const trial: Job = { faults: [], maxIssues: 1 };
  try {
    stepOf(part, 'fromForm').run(value, at, trial);
  } catch {
    // If this member is the one, the union itself meets the same error.
    return false;
  }
  return !trial.faults.length;
}

/** The members that may read a field, with those of its own form first. */
export function choicesFor(field: unknown, all: readonly Member[]): Member[] {
  const members = membersIn(field);
  const isLikely = ({ layout: { kind } }: Member): boolean =>
    members ? kind === 'object' : (kind === 'list') === Array.isArray(field);
  const likely = all.filter(isLikely);
  const counts = likely.map(({ layout }) => wrongTags(members, layout));
  const fewest = Math.min(...counts);
  return [
    ...likely.filter((_, index) => counts[index] === fewest),
    ...all.filter((member) => !isLikely(member)),
  ];
}
