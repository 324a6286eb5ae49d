import { need } from '../../../core/internal/misuse.js';
import { bareNodeOf, nodeOf, type Check, type Node } from '../../../core/internal/node.js';
import { isStackOverflow } from '../../../core/internal/recursion.js';
import { isEmpty } from '../../../predicates/collection/is-empty.js';
import { haveSameContents } from '../../../predicates/internal/deep-equal/compare.js';
import { isJsonValue } from '../../../predicates/object/is-json-value.js';
import { below, ROOT, type Place } from '../../explain/internal/fault.js';
import { containersFor, isContainer, isProvedByParts, type MakeAt } from './containers.js';
import { demandsOf, stock } from './stock.js';

const DEEPEST_SAMPLE = 200;

/** After this many values, a guard's value is made once and shared, so that the work stays linear. */
const MOST_UNSHARED = 5000;

/** A `lazy` that makes new guards without end is followed this often. */
const MOST_LAZY_STEPS = 20_000;

/** The place being made, and the recursive guards that it lies within. */
interface Site {
  readonly place: Place;
  readonly within: readonly Check[];
  /** Whether values count as distinct only if their contents differ. */
  readonly isDeep?: boolean;
}

/** One way through the unions of some guards. */
interface Branch {
  /** The guards that are still to be taken apart, the next one last. */
  readonly todo: Check[];
  /** The guards without parts for the same value, and the containers. */
  readonly plain: Check[];
  /** The guards that ask more of a value than their parts do. */
  readonly strict: Check[];
  site: Site;
}

/** What came of asking a guard for `count` values, within `depth` recursive guards. */
interface Outcome {
  readonly values: unknown[];
  readonly count: number;
  readonly depth: number;
}

/** A value to try, with what it still has to pass if that is less than all the guards. */
type Candidate = readonly [value: unknown, checks?: readonly Check[] | undefined];

const forked = ({ todo, plain, strict, site }: Branch, next: Check): Branch => ({
  todo: [...todo, next],
  plain: [...plain],
  strict: [...strict],
  site,
});

/** The caller may change a sample, which must leave the guard's example as it was. */
const copyOf = (example: unknown): unknown =>
  isJsonValue(example) ? JSON.parse(JSON.stringify(example)) : example;

function membersOf(union: Check): Check[] {
  const members: Check[] = [];
  const seen = new Set<Check>();
  for (const todo = [union]; todo.length;) {
    const guard = todo.pop()!;
    if (seen.has(guard)) continue;
    seen.add(guard);
    const node = bareNodeOf(guard);
    if (node.kind !== 'union') members.push(guard);
    else for (const member of [...node.guards].reverse()) todo.push(member);
  }
  return members;
}

/** The first value found for a guard, or else the deepest place for which there was none. */
export function sampleOf(root: Check): { value: unknown } | { stuckAt: Place } {
  const outcomes = new Map<Check, Outcome>();
  const deepOutcomes = new Map<Check, Outcome>();
  let stuckAt = ROOT;
  let made = 0;
  let lazySteps = 0;

  function isReusable({ values, depth }: Outcome, { within }: Site): boolean {
    if (values.length) return made > MOST_UNSHARED;
    // What failed inside recursive guards may succeed inside fewer, or other ones.
    return !depth || (made > MOST_UNSHARED && depth <= within.length);
  }

  /** The first `count` distinct values that pass all the guards, or fewer. */
  function make(guards: readonly Check[], site: Site, count = 1): unknown[] {
    const only = guards.length === 1 ? guards[0] : undefined;
    const remembered = site.isDeep ? deepOutcomes : outcomes;
    const known = only && remembered.get(only);
    made++;
    if (known?.count === count && isReusable(known, site)) return known.values;

    const found = new Set<unknown>();
    const branch = { todo: [...guards].reverse(), plain: [], strict: [], site };
    for (const [value, checks = guards] of count ? candidates(branch, count) : []) {
      if (site.isDeep && [...found].some((other) => haveSameContents(value, other))) continue;
      if (checks.every((check) => check(value)) && found.add(value).size === count) break;
    }
    if (found.size < count && site.place.depth >= stuckAt.depth) stuckAt = site.place;
    const values = [...found];
    if (only) remembered.set(only, { values, count, depth: site.within.length });
    return values;
  }

  /** Twice is enough for a member that has to hold another of its own kind. */
  const mayEnter = ({ within }: Site, target: Check): boolean =>
    within.indexOf(target) === within.lastIndexOf(target) &&
    within.length < DEEPEST_SAMPLE &&
    ++lazySteps <= MOST_LAZY_STEPS;

  /** Takes the guards apart into plain ones, in each of the ways that their unions allow. */
  function* candidates(branch: Branch, count: number): Generator<Candidate> {
    const { todo, plain, strict } = branch;
    const seen = new Set<Check>();
    while (todo.length) {
      const guard = todo.pop()!;
      if (seen.has(guard)) continue;
      seen.add(guard);
      const node = nodeOf(guard);
      switch (node.kind) {
        case 'note':
          for (const example of node.about?.examples ?? []) yield [copyOf(example)];
          todo.push(node.guard);
          break;
        case 'intersection':
          for (const part of [...node.guards].reverse()) todo.push(part);
          break;
        case 'refine':
          todo.push(...[...node.rules].reverse(), node.guard);
          break;
        case 'nonNullable':
          todo.push(node.guard);
          break;
        case 'lazy': {
          const { site } = branch;
          if (!mayEnter(site, node.resolve())) return;
          branch.site = { ...site, within: [...site.within, node.resolve()] };
          if (node.maxDepth < DEEPEST_SAMPLE) strict.push(guard);
          todo.push(node.resolve());
          break;
        }
        case 'union':
          for (const member of membersOf(guard)) yield* candidates(forked(branch, member), count);
          return;
        case 'optional':
        case 'nullable': {
          // The empty choice ends a recursion soonest.
          const isEmptyFirst = bareNodeOf(node.guard).kind === 'lazy';
          if (isEmptyFirst) yield* [[null], [undefined]];
          yield* candidates(forked(branch, node.guard), count);
          if (!isEmptyFirst) yield* [[null], [undefined]];
          return;
        }
        case 'type':
        case 'opaque':
        case 'literal':
        case 'instance':
        case 'object':
        case 'key':
        case 'array':
        case 'tuple':
        case 'record':
        case 'map':
        case 'set':
        case 'not':
        case 'rule':
        default:
          plain.push(guard);
      }
    }
    yield* built(branch, count);
  }

  function* built(branch: Branch, count: number): Generator<Candidate> {
    const { plain, strict, site } = branch;
    const nodes: Node[] = plain.map(nodeOf);
    const literal = nodes.find((node) => node.kind === 'literal');
    if (literal) {
      for (const value of literal.values) yield [value];
      return;
    }
    const demands = demandsOf(nodes);
    const makeAt: MakeAt = (key, guards, many) =>
      make(guards, { ...site, place: below(site.place, key) }, many);
    const containers = nodes.filter(isContainer);
    // A lone shape or list passes if its parts do. To check it again at each level is not linear.
    const isProved = containers.length === 1 && isProvedByParts(containers[0]!, demands);
    const checks = isProved
      ? [...strict, ...plain.filter((guard) => !isContainer(nodeOf(guard)))]
      : undefined;
    const smallest = containersFor(nodes, demands, count, makeAt);
    for (const container of smallest) yield [container, checks];
    if (!containers.length) for (const value of stock(nodes, demands, count)) yield [value];
    if (site.isDeep && isEmpty(smallest[0])) {
      // Empty containers are all alike.
      for (const filled of containersFor(nodes, { ...demands, size: 1 }, count, makeAt))
        yield [filled];
    } else if (!site.isDeep && demands.isUnique) {
      // The rule may be `deepUniqueItems`, which has refused items that only look alike.
      yield* built({ ...branch, site: { ...site, isDeep: true } }, count);
    }
  }

  try {
    const values = make([root], { place: ROOT, within: [] });
    return values.length ? { value: values[0] } : { stuckAt };
  } catch (error) {
    need(!isStackOverflow(error), 'sample', 'a guard whose required parts are nested less deeply');
    throw error;
  }
}
