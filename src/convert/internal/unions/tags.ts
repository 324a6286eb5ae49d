import { isConverter, partNodeOf, type Part } from '../../../core/internal/converter-node.js';
import { hasOwn, type Fields } from '../../../core/internal/keys.js';
import { kindOf } from '../../../core/internal/kind-of.js';
import type { Check } from '../../../core/internal/node.js';
import { remembered } from '../../../core/internal/remembered.js';
import { planUnion } from '../../../core/internal/union-plan.js';
import type { Fault, Place } from '../../../inspect/explain/internal/fault.js';
import { stepOf, type Run } from '../steps/step.js';
import { flatParts } from './flat-parts.js';
import { outlineOf, type GuardedKey } from './outline.js';
import { lacksKey, tagRun, wrongTagRun } from './wrong-tag.js';

/** What to try on a value that has a tag. */
export interface Choice {
  readonly runs: readonly Run[];
  /** The members that the runs stand for. */
  readonly parts: readonly Part[];
  /** Whether the tag has been dealt with: some member has it, or the one run refuses it. */
  readonly isKnown: boolean;
}

export type Chooser = (value: unknown) => Choice;

/** The parts that a member has for the keys of its input. */
function fieldsOf(part: Part): Map<string | symbol, Part> {
  const node = partNodeOf(part);
  // eslint-disable-next-line @typescript-eslint/switch-exhaustiveness-check -- any other kind safely has none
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
  // eslint-disable-next-line @typescript-eslint/switch-exhaustiveness-check -- any other kind safely is no tag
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

/** For each tag of a member, whether the value has it right. */
export type Tags = Map<string | symbol, boolean>;

/** The members that are left when each tag that all of them have rules out those that it can. */
export function namedByTags<M extends { readonly tags: Tags }>(members: M[]): M[] {
  for (const key of members[0]?.tags.keys() ?? []) {
    const named = members.filter(({ tags }) => tags.get(key));
    if (named.length && members.every(({ tags }) => tags.has(key))) members = named;
  }
  return members;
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
  const objects = branches.flatMap((faults, index) => {
    const fields = fieldsOf(parts[index]!);
    const tags: Tags = new Map();
    for (const [key, part] of fields)
      if (isTag(part))
        tags.set(key, !faults.some((fault) => fault.at.up === at && fault.at.key === key));
    return fields.size ? [{ tags, faults }] : [];
  });
  const ruledOut = new Set(objects.map(({ faults }) => faults));
  for (const { faults } of namedByTags(objects)) ruledOut.delete(faults);
  return branches.filter((faults) => !ruledOut.has(faults));
}

const guardedKeysOf = (part: Part): GuardedKey[] =>
  [...fieldsOf(part)].filter((field): field is [string | symbol, Check] => !isConverter(field[1]));

const choiceOf = (parts: readonly Part[], isKnown: boolean): Choice => ({
  runs: parts.map((part) => stepOf(part, 'toUnion').run),
  parts,
  isKnown,
});

/** The members of a union that `toUnion` has left whole: a faster one, or one of another copy of the package. */
function innerMembersOf(part: Part): readonly Part[] | undefined {
  const node = partNodeOf(part);
  return node.kind === 'toUnion' ? (stepOf(part, 'toUnion').members ?? node.parts) : undefined;
}

/** Chooses among the members of a union before any is run, by the tag that `isUnion` would pick. */
export function chooserOf(members: readonly Part[]): Chooser {
  const parts = flatParts(members, innerMembersOf);
  const everyMember = choiceOf(parts, false);
  const indexes = new Map(parts.map((part, index) => [outlineOf(guardedKeysOf(part)), index]));
  const { tag, byTag, others } = planUnion([...indexes.keys()]);
  if (tag === undefined) return () => everyMember;

  const partsOf = (outlines: readonly Check[]): Part[] =>
    outlines
      .map((outline) => indexes.get(outline)!)
      .sort((a, b) => a - b)
      .map((index) => parts[index]!);
  const choices = new Map<unknown, Choice>();
  for (const [name, tagged] of byTag)
    choices.set(name, choiceOf(partsOf([...tagged, ...others]), true));

  function unknownTagChoice(tag: string | symbol): Choice {
    const tagsOf = new Map<Part, unknown[]>();
    for (const [name, tagged] of byTag)
      for (const part of partsOf(tagged)) remembered(tagsOf, part, () => []).push(name);
    const runs = parts.map((part, index) => {
      const tags = tagsOf.get(part);
      const run = everyMember.runs[index]!;
      return tags ? tagRun(tag, stepOf(fieldsOf(part).get(tag), 'toUnion'), tags, run) : run;
    });
    const forAll = others.length ? undefined : wrongTagRun(tag, runs);
    return { runs: forAll ? [forAll] : runs, parts, isKnown: !!forAll };
  }

  let unknownTag: Choice | undefined;
  return (value) => {
    if (kindOf(value) !== 'object') return everyMember;
    if (!hasOwn(value as object, tag) && !lacksKey(value as object, tag)) return everyMember;
    return choices.get((value as Fields)[tag]) ?? (unknownTag ??= unknownTagChoice(tag));
  };
}
