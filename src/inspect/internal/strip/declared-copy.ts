import { hasField, setField, type Fields } from '../../../core/internal/keys.js';
import { timeOf } from '../../../core/internal/members.js';
import type { Check } from '../../../core/internal/node.js';
import { isPlainObject } from '../../../predicates/object/is-plain-object.js';
import { containersOf, guardsAt, type Container } from './containers.js';

const keysOf = (value: object, containers: readonly Container[]): Set<string | symbol> =>
  new Set(
    containers.length
      ? containers.flatMap((node) =>
          node.kind === 'object'
            ? [
                ...node.keys.filter((key) => hasField(value, key)),
                ...(node.rest ? Object.keys(value) : []),
              ]
            : node.kind === 'key'
              ? node.key
              : node.kind === 'record'
                ? Object.keys(value)
                : [],
        )
      : Array.isArray(value)
        ? []
        : Object.keys(value),
  );

/** A copy of a value that passed the guard, with only what the guard declares. */
export function declaredCopy(root: unknown, guard: Check): unknown {
  // Each copy is made empty and filled later, so that cycles close and depth needs no stack.
  const unfilled: (() => void)[] = [];
  const copies = new Map<unknown, [Container[], object][]>();

  function copyOf(value: unknown, guards: readonly Check[]): unknown {
    if (typeof value !== 'object' || value === null) return value;
    const containers = containersOf(value, guards);
    const earlier = copies.get(value) ?? [];
    const same = earlier.find(
      ([used]) =>
        used.length === containers.length && used.every((node) => containers.includes(node)),
    );
    if (same) return same[1];

    // Where no guard looks inside, only the language's own containers can be copied faithfully.
    const is = (kind: string, type: { prototype: unknown }): boolean =>
      containers.length
        ? containers.some((node) => node.kind === kind)
        : Object.getPrototypeOf(value) === type.prototype;
    if (is('date', Date)) return new Date(timeOf(value));
    const copy = Array.isArray(value)
      ? []
      : is('map', Map)
        ? new Map()
        : is('set', Set)
          ? new Set()
          : containers.length || isPlainObject(value)
            ? {}
            : value;
    if (copy === value) return value;
    copies.set(value, [...earlier, [containers, copy]]);
    unfilled.push(() => fill(copy, value, containers));
    return copy;
  }

  function fill(copy: object, value: object, containers: readonly Container[]): void {
    if (copy instanceof Map) {
      const keyGuards = containers.flatMap((node) => (node.kind === 'map' ? node.key! : []));
      for (const [key, item] of value as Map<unknown, unknown>)
        copy.set(copyOf(key, keyGuards), copyOf(item, guardsAt(containers, 0)));
    } else if (copy instanceof Set) {
      for (const item of value as Set<unknown>) copy.add(copyOf(item, guardsAt(containers, 0)));
    } else if (Array.isArray(copy)) {
      for (const item of value as unknown[])
        copy.push(copyOf(item, guardsAt(containers, copy.length)));
    }
    for (const key of keysOf(value, containers)) {
      // An array has its items and its length already, and a collection its size.
      if (Object.getPrototypeOf(copy) === Object.prototype || !(key in copy)) {
        setField(copy, key, copyOf((value as Fields)[key], guardsAt(containers, key)));
      }
    }
  }

  const result = copyOf(root, [guard]);
  while (unfilled.length) unfilled.pop()!();
  return result;
}
