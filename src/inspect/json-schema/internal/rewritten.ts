import { unionGuard } from '../../../composers/internal/union-guard.js';
import {
  nodeOf,
  requiredCount,
  withNode,
  type Check,
  type Node,
  type UnionNode,
} from '../../../core/internal/node.js';
import { remembered } from '../../../core/internal/remembered.js';
import { isNever } from '../../../predicates/primitive/is-never.js';
import { forNewerKind } from '../../internal/newer-copy.js';
import { passes, type MissingField } from './dry-run.js';
import { isRule } from './pipes.js';

/** Gives a guard with the same answers and another node, and so another schema. */
type Rewrite = (guard: Check) => Check;

/** The node around rewritten parts, or nothing if no shape can lie inside it. */
function withRewrittenParts(node: Node, rewrite: Rewrite): Node | undefined {
  switch (node.kind) {
    case 'object':
    case 'tuple':
      return { ...node, guards: node.guards.map(rewrite), rest: node.rest && rewrite(node.rest) };
    case 'union':
      // A spread would make its plan, and so take quadratic time on unions within unions.
      return nodeOf(unionGuard<Check>(node.guards.map(rewrite)));
    case 'intersection':
      return { ...node, guards: node.guards.map(rewrite) };
    case 'key':
    case 'array':
    case 'record':
    case 'optional':
    case 'nullable':
    case 'nonNullable':
    case 'note':
    case 'refine':
      return { ...node, guard: rewrite(node.guard) };
    case 'lazy':
      return { ...node, resolve: () => rewrite(node.resolve()) };
    case 'type':
    case 'literal':
    case 'instance':
    case 'map':
    case 'set':
    case 'not':
    case 'rule':
    case 'opaque':
      return undefined;
    default:
      return forNewerKind(node, undefined);
  }
}

/** Edits each node at any depth. Where `edit` gives nothing, that guard and its parts stay as they are. */
function rewriterOf(edit: (node: Node) => Node | undefined): Rewrite {
  const known = new Map<Check, Check>();
  const rewrite: Rewrite = (guard) =>
    remembered(known, guard, () => {
      const edited = edit(nodeOf(guard));
      const node = edited && withRewrittenParts(edited, rewrite);
      return node ? withNode<Check>((value) => guard(value), node) : guard;
    });
  return rewrite;
}

function mayMatchSeveral({ byTag, others }: UnionNode): boolean {
  const mostByTag = [...byTag.values()].reduce((most, { length }) => Math.max(most, length), 0);
  return others.length + mostByTag > 1;
}

/** Whether several guards may describe one object, each of which keeps its own keys in it. */
function lendsKeys(node: Node): boolean {
  if (node.kind === 'union') return mayMatchSeveral(node);
  if (node.kind === 'refine') return !node.rules.every(isRule);
  return node.kind === 'intersection' || node.kind === 'key';
}

/** Describes what `strip` gives: shapes are closed to other keys, unless they lend each other some. */
export const asStripped: Rewrite = (root) =>
  rewriterOf((node) => {
    if (node.kind === 'object') return { ...node, rest: node.rest ?? isNever };
    return lendsKeys(node) ? undefined : node;
  })(root);

/** Describes guards in a form, where a field may be left out if its guard takes what the form puts there. */
export function formRewriter(missingField: MissingField): Rewrite {
  function asField(guard: Check): Check {
    const value = missingField(guard);
    if (value === undefined || !passes(guard, value)) return guard;
    return withNode((item) => guard(item), { kind: 'note', guard, optional: true });
  }

  return rewriterOf((node) => {
    if (node.kind === 'object') return { ...node, guards: node.guards.map(asField) };
    if (node.kind === 'tuple')
      return { ...node, required: requiredCount(node.guards.map(asField).map(nodeOf)) };
    if (node.kind === 'key' && asField(node.guard) !== node.guard)
      return { kind: 'object', keys: [node.key], guards: [asField(node.guard)], rest: undefined };
    return node;
  });
}
