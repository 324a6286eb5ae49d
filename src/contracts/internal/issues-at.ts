import type { Guard } from '../../core/guard.js';
import type { Check } from '../../core/internal/node.js';
import type { Issue } from '../../core/issue.js';
import { explain } from '../../inspect/explain/explain.js';

/** The issues of one argument or field. Its key begins each path, and `label` names it in messages. */
export const issuesAt = (value: unknown, guard: Check, key: PropertyKey, label: string): Issue[] =>
  explain(value, guard as Guard<unknown>, { label }).map((issue) => ({
    ...issue,
    path: [key, ...issue.path],
  }));
