import type { Guard } from '../core/guard.js';
import { setField } from '../core/internal/keys.js';
import { needGuard } from '../core/internal/misuse.js';
import { bareNodeOf, nodeOf, type Check, type Node, type RuleNode } from '../core/internal/node.js';
import { isString } from '../predicates/primitive/is-string.js';
import { guardsAt, type Container } from './internal/containers.js';
import { operandsOf, stock } from './internal/stock.js';
import { pathText } from './internal/wording.js';

const DEEPEST_SAMPLE = 100;

/** The place being made, and the recursive guards that it lies within. */
interface Site {
  readonly path: readonly PropertyKey[];
  readonly within: readonly Check[];
}

/**
 * A small value that passes the guard, the same on every call. Optional keys are left out. For a
 * part that it cannot make, such as most patterns, it throws a `TypeError` with the path.
 *
 * @example
 * sample(objectOf({ id: refine(isInteger, atLeast(5)), nick: optional(isString) })); // => { id: 5 }
 */
export function sample<T>(guard: Guard<T>): T {
  let stuckAt: readonly PropertyKey[] = [];

  /** The first `count` distinct values that pass all the guards, or fewer. */
  function make(guards: readonly Check[], site: Site, count = 1): unknown[] {
    const found = new Set<unknown>();
    for (const value of count ? candidates(guards, [], site, count) : []) {
      if (guards.every((check) => check(value)) && found.add(value).size === count) break;
    }
    if (found.size < count && site.path.length >= stuckAt.length) stuckAt = site.path;
    return [...found];
  }

  /** Takes the guards apart into plain nodes, in each of the ways that their unions allow. */
  function* candidates(
    [first, ...todo]: readonly Check[],
    nodes: readonly Node[],
    site: Site,
    count: number,
  ): Generator<unknown> {
    if (!first) return void (yield* built(nodes, site, count));
    const node = bareNodeOf(first);
    const next = (more: readonly Check[], at = site): Generator<unknown> =>
      candidates([...more, ...todo], nodes, at, count);
    if (node.kind === 'union') for (const member of node.guards) yield* next([member]);
    else if (node.kind === 'intersection') yield* next(node.guards);
    else if (node.kind === 'refine') yield* next([node.guard, ...node.rules]);
    else if (node.kind === 'lazy') {
      const target = node.resolve();
      // Twice is enough for a member that has to hold another of its own kind.
      const isLoop = site.within.indexOf(target) !== site.within.lastIndexOf(target);
      if (!isLoop && site.within.length < DEEPEST_SAMPLE)
        yield* next([target], { ...site, within: [...site.within, target] });
    } else if (
      node.kind === 'optional' ||
      node.kind === 'nullable' ||
      node.kind === 'nonNullable'
    ) {
      // The empty choice ends a recursion soonest.
      if (bareNodeOf(node.guard).kind !== 'lazy' || node.kind === 'nonNullable')
        yield* next([node.guard]);
      yield* [null, undefined];
      if (bareNodeOf(node.guard).kind === 'lazy') yield* next([node.guard]);
    } else yield* candidates(todo, [...nodes, node], site, count);
  }

  function* built(nodes: readonly Node[], site: Site, count: number): Generator<unknown> {
    for (const node of nodes) if (node.kind === 'literal') return yield* node.values;
    const rules = nodes.filter((node): node is RuleNode => node.kind === 'rule');
    const names = nodes.flatMap((node) =>
      node.kind === 'type' ? node.name : node.kind === 'instance' ? String(node.type.name) : [],
    );
    const containers = nodes.filter(
      (node) => node.kind !== 'not' && /guard/.test(String(Object.keys(node))),
    ) as Container[];
    const kind =
      containers[0]?.kind ??
      /^(?:non-empty |plain )?(array|object|record|Map|Set)$/
        .exec(names[0] ?? '')?.[1]!
        .toLowerCase();
    const size = Math.max(
      +names.includes('non-empty array'),
      ...operandsOf<number>(rules, /^(min|exact)/),
      ...containers.map((node) => (node.kind === 'tuple' ? node.required : 0)),
    );
    for (let index = 0; kind && index < count; index++)
      yield* container(
        kind,
        containers,
        size,
        site,
        rules.some((rule) => rule.name === 'uniqueItems'),
      );
    if (!containers.length) yield* stock(names, rules, count);
  }

  /** One container with `size` members, or none. */
  function container(
    kind: string,
    containers: readonly Container[],
    size: number,
    site: Site,
    isUnique: boolean,
  ): unknown[] {
    const at = (key: PropertyKey, count = 1, guards = guardsAt(containers, key)): unknown[] =>
      make(guards, { ...site, path: [...site.path, key] }, count);
    if (kind === 'set' || (kind === 'array' && isUnique))
      return [kind === 'set' ? new Set(at(0, size)) : at(0, size)];
    const keyGuards = containers.flatMap((node) =>
      node.kind === 'record' || node.kind === 'map' ? node.key! : [],
    );
    if (kind === 'map') return [new Map(at(0, size, keyGuards).map((key) => [key, at(0)[0]]))];

    const isList = kind === 'array' || kind === 'tuple';
    const keys = new Set<PropertyKey>(isList ? Array(size).keys() : []);
    const optional: PropertyKey[] = [];
    for (const node of containers) {
      if (node.kind === 'key') keys.add(node.key);
      if (node.kind === 'object')
        node.keys.forEach((key, index) =>
          nodeOf(node.guards[index]!).optional ? optional.push(key) : keys.add(key),
        );
    }
    if (keys.size < size) {
      for (const key of [...optional, ...(at(0, size, [isString, ...keyGuards]) as string[])])
        if (keys.size < size) keys.add(key);
    }
    const value = isList ? [] : {};
    for (const key of keys) {
      const made = at(key);
      if (!made.length) return [];
      setField(value, key, made[0]);
    }
    return [value];
  }

  const made = make([needGuard(guard, 'sample')], { path: [], within: [] });
  if (!made.length)
    throw TypeError(`sample cannot make a value for ${pathText(stuckAt) || 'the root'}`);
  return made[0] as T;
}
