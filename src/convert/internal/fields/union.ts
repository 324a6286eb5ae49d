import { ROOT, type Fault } from '../../../inspect/explain/internal/fault.js';
import { namedByTags, withRightTags, type Tags } from '../unions/tags.js';
import { trialOf } from '../unions/union-run.js';
import { filledIn } from './blank.js';
import { Group, membersIn } from './group.js';
import { AS_SENT, layoutOf, type Layout, type Member } from './layout.js';
import { literalFor } from './literals.js';

/** An object's literal fields, and whether the form has a right value for each. */
function tagsOf(members: ReadonlyMap<PropertyKey, unknown> | undefined, layout: Layout): Tags {
  const tags: Tags = new Map();
  if (!members || layout.kind !== 'object') return tags;
  for (const [key, part] of layout.fields) {
    const { kind, literals, takesMissing } = layoutOf(part);
    if (!literals) continue;
    const field = members.get(key);
    const sent = filledIn(field instanceof Group ? (field.own ?? field) : field).pop();
    const mayBeMissing = takesMissing || kind === 'checkbox';
    tags.set(key, sent === undefined ? mayBeMissing : literals.has(literalFor(sent, literals)));
  }
  return tags;
}

/** The members that may read a field, with those of its own form first. */
function choicesFor(field: unknown, all: readonly Member[]): Member[] {
  const members = membersIn(field);
  const isLikely = ({ layout: { kind, literals } }: Member): boolean =>
    members ? kind === 'object' : !literals && (kind === 'list') === Array.isArray(field);
  const likely = all
    .filter(isLikely)
    .map(({ part, layout }) => ({ part, layout, tags: tagsOf(members, layout) }));
  const right = likely.filter(({ tags }) => [...tags.values()].every(Boolean));
  // None with a wrong tag can pass, so the one whose issues will be reported is enough.
  const best = right.length ? right : namedByTags(likely).slice(0, 1);
  return [...best, ...all.filter((member) => !isLikely(member))];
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
    const faults = trialOf(part, value);
    if (!faults.length) return value;
    branches.push(faults);
  }
  const parts = choices.map(({ part }) => part);
  return fitTo(choices[branches.indexOf(withRightTags(branches, parts, ROOT)[0]!)]!.layout);
}
