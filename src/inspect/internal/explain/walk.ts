import type { Fields } from '../../../core/internal/keys.js';
import { kindOf } from '../../../core/internal/kind-of.js';
import type { Check, LazyNode, NoteNode, UnionNode } from '../../../core/internal/node.js';
import { bestBranch } from './best-branch.js';
import { either, show, type Fault } from './fault.js';
import { enterPart } from './parts.js';
import { enter, type Visit } from './visit.js';

/** Tries one member at each step, until one passes or the best of their faults is kept. */
function enterMember(visit: Visit, node: UnionNode, index: number): Visit | false {
  const { walk, value, start } = visit;
  const { faults } = walk;
  const { tag, byTag } = node;
  const branches = (visit.list ??= []) as Fault[][];
  if (index) {
    if (faults.length === start) return false;
    branches.push(faults.splice(start));
  }
  const isTagged = tag !== undefined && kindOf(value) === 'object';
  const chosen = (isTagged && byTag.get((value as Fields)[tag])) || [];
  const members = isTagged ? node.others : node.guards;
  const member = chosen[index] ?? members[index - chosen.length];
  if (member) return enter(visit, member, value);
  if (isTagged && !chosen.length && index === members.length) {
    const tags = either([...byTag.keys()].map(show));
    return enter(visit, tags, (value as Fields)[tag], tag, 'wrong_tag');
  }
  if (!index) return enter(visit, 'never', value);
  for (const fault of bestBranch(branches.slice(0, chosen.length || index), visit.at))
    faults.push(fault);
  return false;
}

/** One level of a recursive guard. Each object is visited once, which keeps the walk linear. */
function enterLevel(visit: Visit, node: LazyNode, index: number): Visit | false {
  const { walk, value, at, list } = visit;
  const { faults } = walk;
  if (index) {
    const [seen, identity] = list as [Map<unknown, Fault[]>?, unknown?];
    seen?.set(identity, faults.slice(visit.start));
    return false;
  }
  const target = node.resolve();
  const left = Math.min(visit.levels ?? Infinity, node.maxDepth) - 1;
  const all = (walk.seen ??= new Map<Check, Map<unknown, Fault[] | null>>());
  const seen = all.get(target) ?? new Map<unknown, Fault[] | null>();
  all.set(target, seen);
  // Equal primitives in two places are two faults.
  const identity = Object(value) === value ? value : at;
  const known = seen.get(identity);
  if (known) {
    for (const fault of known) faults.push(fault);
  } else if (known === null) {
    walk.unsure = true;
    // Only `lazy` lets a cycle pass.
    if (node.kind !== 'lazy') enter(visit, 'no cycle', value);
  } else if (left < (identity === at ? -1 : 0)) {
    walk.unsure = true;
    enter(visit, 'less nesting', value, undefined, 'too_deep');
  } else {
    seen.set(identity, null);
    visit.list = [seen, identity];
    visit.levels = left;
    return enter(visit, target, value);
  }
  return false;
}

/** Adds to a finished visit's faults what its own code, notes or rule say about them. */
function annotate({ walk: { faults }, node, at, code, start }: Visit): void {
  const isMissing = code === 'missing_key';
  if (isMissing && faults.length === start)
    faults.push({ at, code, expected: 'value', received: '' });
  for (const fault of faults.splice(start)) {
    faults.push({
      at: fault.at,
      code: code ?? fault.code,
      expected:
        (fault.at.depth === at.depth && node.kind === 'note' && node.label) || fault.expected,
      received: isMissing ? 'nothing' : fault.received,
      message: fault.message ?? (node as NoteNode).message,
      rule: node.kind === 'rule' ? node : fault.rule,
    });
  }
}

/** Takes one step, and gives the visit to go on with until the walk is over. */
export function advance(visit: Visit): Visit | undefined {
  const { walk, node, value, start } = visit;
  const { faults } = walk;
  const { kind } = node;
  const index = visit.index++;
  const next =
    kind === 'union'
      ? enterMember(visit, node, index)
      : kind === 'lazy' || (kind === 'type' && node.resolve && Object(value) === value)
        ? enterLevel(visit, node as LazyNode, index)
        : // Like the guard, run no further check on a value that one has refused.
          !(
            faults.length > start &&
            (faults.length >= walk.maxIssues || kind === 'refine' || faults[start]!.at === visit.at)
          ) && enterPart(visit, node, index);
  if (next) return next;
  if (visit.code || kind === 'note' || kind === 'rule') annotate(visit);
  return visit.parent;
}
