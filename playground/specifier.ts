/** The package's name within a path, a CDN's URL or Deno's `npm:` form, and what follows it. */
const PACKAGE = /^(?:npm:|(?:https?:|\.{0,2}\/)(?:.*\/)?)?narrowly(?:@[^/]+)?(\/.*)?$/;

/** The entry that a specifier stands for, or the specifier itself if it is not the package's. */
export function entryOf(specifier: string): string {
  const found = PACKAGE.exec(specifier);
  if (!found) return specifier;
  const path = (found[1] ?? '').replace(/\/(dist\/index\.min\.m?js|\+esm)$/, '');
  return `narrowly${path}`;
}

/** Whether an entry's exports need no import. Those of the others would clash with them. */
export const isInScope = (entry: string): boolean => !/\/(compat|as-object|register)\b/.test(entry);
