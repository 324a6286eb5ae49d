import { need } from '../core/internal/misuse.js';
import type { Notes } from '../core/internal/node.js';
import { finderRule } from './internal/finder-node.js';
import { needPath } from './internal/need-path.js';

function notesOf(found: unknown): Notes {
  const { message, path } = Object(found) as Record<string, unknown>;
  need(typeof message === 'string', 'withIssues', 'a string as the message of each issue');
  return path === undefined ? { message } : { message, path: needPath(path, 'withIssues') };
}

/**
 * A rule for `refine` and `pipe` that says itself what is wrong. Each item of the list that `find`
 * returns is a `failed_rule` issue, at its path below the value. An empty list passes.
 *
 * @example
 * const isStock = refine(
 *   arrayOf(isNumber),
 *   withIssues((counts) =>
 *     counts.flatMap((count, index) => (count < 0 ? { message: 'Sold out', path: [index] } : [])),
 *   ),
 * );
 * explain([-1, 4, -2], isStock).map(({ path }) => path); // => [[0], [2]]
 */
export function withIssues<T>(
  find: (value: T) => readonly {
    readonly message: string;
    readonly path?: readonly PropertyKey[] | undefined;
  }[],
): (value: T) => boolean {
  need(typeof find === 'function', 'withIssues', `a function, got ${typeof find}`);
  // Async functions and generators have this tag.
  need(
    !(Symbol.toStringTag in find),
    'withIssues',
    'a function that answers at once, not with a promise',
  );
  return finderRule(find.name, (value) => {
    const found: unknown = find(value as T);
    need(
      Array.isArray(found),
      'withIssues',
      'a function that returns an array, empty for a good value',
    );
    return found.length ? Array.from(found, notesOf) : (found as never[]);
  });
}
