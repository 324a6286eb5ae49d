// What `ensure` has in place of the walk. It asks each part and follows the first that fails, so it
// needs no list of faults, no cap and no tasks. A property test holds it to `validate`.
import type { WordedNotes } from '../../../composers/internal/noted.js';
import type { Fields } from '../../../core/internal/keys.js';
import { kindOf } from '../../../core/internal/kind-of.js';
import { nodeOf, type Check, type Node } from '../../../core/internal/node.js';
import type { Issue, IssueCode } from '../../../core/issue.js';
import { alternativesText } from './fault.js';
import { foundBy, leafName } from './leaves.js';
import { partsInOrder, type Part } from './parts-in-order.js';
import { pathText } from './wording.js';

/** What a guard expects of a value that it refuses as a whole. */
function nameOf(node: Node, value: unknown): string {
  if (node.kind === 'object' || node.kind === 'key')
    return kindOf(value) === 'object' ? 'valid object' : 'object';
  if (node.kind === 'array' || node.kind === 'tuple')
    return kindOf(value) === 'array' ? 'valid array' : 'array';
  if (node.kind !== 'union') return leafName(node);
  return alternativesText(
    (node.members ?? node.guards).map((guard) => nameOf(nodeOf(guard), value)),
  );
}

/** The first part that fails, unless it only leads back to a value that holds it. */
function firstFailing(parts: Iterable<Part>, holders: ReadonlySet<unknown>): Part | void {
  try {
    for (const part of parts) {
      const [guard, value, key] = part;
      if (typeof guard === 'string' || !((key !== undefined && holders.has(value)) || guard(value)))
        return part;
    }
  } catch {
    // The guard said no without coming this far, as for a tuple of the wrong length.
  }
}

/** One reason why a guard said no. */
export function firstIssue(value: unknown, guard: Check | string): Issue {
  const path: PropertyKey[] = [];
  const holders = new Set<unknown>();
  let levelsLeft = Infinity;
  let node!: Node;
  let code: IssueCode | undefined;
  let received: string | undefined;
  // The nearest message counts, and the outermost name and path of the value at hand.
  let own: WordedNotes = {};
  let label: string | undefined;
  let blamed: readonly PropertyKey[] | undefined;
  while (typeof guard !== 'string') {
    node = nodeOf(guard);
    const notes: WordedNotes = foundBy(node, value)?.[0] ?? node;
    if (notes.message !== undefined || notes.word) own = notes;
    label = notes.path ? undefined : (label ?? notes.label);
    blamed ??= notes.path;
    if (node.kind === 'lazy') levelsLeft = Math.min(levelsLeft, node.maxDepth) - 1;
    const part = firstFailing(partsInOrder(node, value, levelsLeft), holders.add(value));
    if (!part) break;
    const [, , key, partCode] = part;
    [guard, value] = part;
    code ??= partCode;
    if (partCode === 'missing_key') received = 'nothing';
    if (key !== undefined) {
      path.push(key);
      label = blamed = undefined;
    }
  }
  const expected = label || (typeof guard === 'string' ? guard : nameOf(node, value));
  const details = { value, choices: node.kind === 'literal' ? node.values : undefined };
  for (const key of blamed ?? []) {
    path.push(key);
    value = (value as Fields | undefined)?.[key];
  }
  received ??= kindOf(value);
  const where = pathText(path);
  const issue = {
    code: code ?? (details.choices ? 'wrong_value' : 'wrong_type'),
    path,
    expected,
    received,
    message: own.message ?? `Expected ${expected}${where && ` at ${where}`}, got ${received}`,
  };
  issue.message =
    own.word?.(issue, node.kind === 'rule' ? node : undefined, details) ?? issue.message;
  return issue;
}
