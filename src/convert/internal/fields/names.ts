import type { Entry } from '../containers/form.js';
import { addField, Group, MAX_NESTING } from './group.js';
import { TOO_DEEP, withoutHoles } from './nested.js';

/** The keys of `a.b[c][]`, with `''` for `[]`. A name in any other form is one key. */
function keysIn(name: string): string[] {
  const step = /(?:^|(?!^)\.)([^.[\]]+)|(?!^)\[([^[\]]*)\]/y;
  const keys: string[] = [];
  // Two more than the limit are enough to see that it is passed, since `[]` is no level.
  while (step.lastIndex < name.length && keys.length < MAX_NESTING + 2) {
    const found = step.exec(name);
    if (!found) return [name];
    keys.push(found[1] ?? found[2]!);
  }
  return keys.length ? keys : [name];
}

/**
 * Nests the entries by their names, except for the `declared` ones. Where one has too many levels,
 * it gives the first key of that instead.
 */
export function groupOf(
  entries: Iterable<Entry>,
  declared: ReadonlySet<PropertyKey>,
): Group | string {
  const root = new Group();
  const seen = new Map<unknown, unknown>();
  for (const [name, sent] of entries) {
    const isWhole = declared.has(name);
    // React adds these to a form whose action runs on the server.
    if (!isWhole && /^\$ACTION_/.test(name)) continue;
    const keys = isWhole ? [name] : keysIn(name);
    const endsInBrackets = keys.length > 1 && !keys[keys.length - 1];
    if (endsInBrackets) keys.pop();
    const value = withoutHoles(sent, keys.length, seen);
    if (keys.length > MAX_NESTING || value === TOO_DEEP) return keys[0]!;
    addField(root, keys, value, endsInBrackets);
  }
  return root;
}
