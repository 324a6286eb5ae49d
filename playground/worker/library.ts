// The package, as the reader's code sees it.
import entries from 'built:entries';
import { entryOf, isInScope } from '../specifier.js';
import { nearest } from './nearest.js';

type Exports = Readonly<Record<string, unknown>>;

/** Gives what the code gets in place of an export, which may be that export. */
export type Swap = (name: string, value: unknown) => unknown;

export function load(specifier: string, swap: Swap = (_, value) => value): Exports {
  const entry = entryOf(specifier);
  const exported = entries.get(entry)?.();
  if (exported)
    return Object.fromEntries(
      Object.entries(exported).map(([name, value]) => [name, swap(name, value)]),
    );
  if (!/^narrowly\//.test(entry))
    throw new Error(`only narrowly can be imported here, not '${specifier}'`);
  throw new Error(`narrowly has no entry '${specifier}'${didYouMean(entry, entries.keys())}`);
}

/** The exports that need no import. */
export const inScope = (swap: Swap): Map<string, unknown> =>
  new Map(
    [...entries.keys()].filter(isInScope).flatMap((entry) => Object.entries(load(entry, swap))),
  );

export function didYouMean(name: string, known: Iterable<string>): string {
  const found = nearest(name, known);
  return found ? `. Did you mean ${found}?` : '';
}

export function importName(specifier: string, name: string, swap: Swap): unknown {
  const exported = load(specifier, swap);
  if (name === '*') return exported;
  if (Object.hasOwn(exported, name)) return exported[name];
  if (name === 'default')
    throw new Error(
      `'${specifier}' has no default export. Import names in braces, or use import * as`,
    );
  const home = [...entries.keys()]
    .filter(isInScope)
    .find((entry) => Object.hasOwn(load(entry), name));
  const advice = home ? `. Import it from '${home}'` : didYouMean(name, Object.keys(exported));
  throw new Error(`'${specifier}' does not export ${name}${advice}`);
}
