import type { Guard } from '../guard.js';
import type { Fault, Place } from './fault.js';
import type { PredicateName } from './predicate-name.js';

export type Check = (value: unknown) => boolean;

/** Wraps a container's loop, so that the recursive checks of its items share their work. */
export type Share = (loop: Check) => Check;

/**
 * How the guards around a `lazy` share its work. The `lazy` brings this along, so a bundle without
 * one has no code for it, and it belongs to the copy of the package that keeps the count.
 */
export interface Recursion {
  /** Marks a new node as holding the `lazy`, and gives its check. */
  readonly wrap: (check: Check, node: Node) => Check;
  /** Runs checks that share their work, also with earlier ones of the same `owner`. */
  readonly read: <T>(read: () => T, owner?: object) => T;
}

interface Hints {
  /** The `Mask` bits of the values that the guard accepts outright. */
  readonly mask?: number | undefined;
  /** Whether the key or tuple item that the guard stands for may be missing. */
  readonly optional?: boolean | undefined;
  /** On a `lazy`, and on every guard that holds one. */
  recursion?: Recursion | undefined;
  /** On a container that holds a `lazy`. Any other loop for the same node has to go through it. */
  share?: Share;
  /** On a rule of `acrossKeys`: whether it can judge the value at a place in spite of a fault. */
  readonly ignores?: ((fault: Fault, at: Place) => boolean) | undefined;
  /** Under a register entry: the guard without the gate that was put around it. */
  ungated?: Check;
}

/** A built-in predicate. */
export interface LeafNode extends Hints {
  readonly kind: 'type';
  readonly name: PredicateName;
  /** Its wording in messages, where that is not its name. */
  readonly label?: string;
  /** For a predicate that recurses: its check of one level of an object, and how far it goes. */
  readonly resolve?: () => Check;
  readonly maxDepth?: number;
}

/** A check that readers can only call. */
export interface OpaqueNode extends Hints {
  readonly kind: 'opaque';
  readonly label: string;
  /** The function that it gives a name to, which `strip` looks into. */
  readonly test?: Check;
  /** For a record's key: the guard that it passes, as it is or as the number that it spells. */
  readonly numericKey?: Check;
}

interface LiteralNode extends Hints {
  readonly kind: 'literal';
  readonly values: readonly unknown[];
}

export interface InstanceNode extends Hints {
  readonly kind: 'instance';
  readonly type: abstract new (...args: never) => unknown;
}

export interface ObjectNode extends Hints {
  readonly kind: 'object';
  readonly keys: readonly (string | symbol)[];
  /** One for each key. */
  readonly guards: readonly Check[];
  readonly rest: Check | undefined;
}

export interface KeyNode extends Hints {
  readonly kind: 'key';
  readonly key: string | symbol;
  readonly guard: Check;
}

export interface TupleNode extends Hints {
  readonly kind: 'tuple';
  readonly guards: readonly Check[];
  /** How many leading items must be there. */
  readonly required: number;
  readonly rest: Check | undefined;
}

export interface EntriesNode extends Hints {
  readonly kind: 'record' | 'map' | 'set';
  readonly label: string;
  /** A set has none. */
  readonly key?: Check;
  readonly guard: Check;
  /** The `[key, item]` pairs, or a set's members. It spares readers the container's predicate. */
  readonly open: (value: unknown) => Iterable<unknown> | false | undefined;
}

/** How a union finds the members that are worth trying for a value. */
export interface UnionPlan {
  /** The members, with those of inner unions in their place. A node from another copy of the package may lack it. */
  readonly members?: readonly Check[];
  /** The values of all literal members. */
  readonly literals: readonly unknown[];
  /** The key whose literal value tells the object members apart. */
  readonly tag: string | symbol | undefined;
  readonly byTag: ReadonlyMap<unknown, readonly Check[]>;
  /** The members that have to be tried in turn. */
  readonly others: readonly Check[];
}

export interface UnionNode extends Hints, UnionPlan {
  readonly kind: 'union';
  readonly guards: readonly Check[];
  /** Whether `literals` has all that it accepts. To read this makes no plan. */
  readonly isList?: boolean;
}

interface IntersectionNode extends Hints {
  readonly kind: 'intersection';
  readonly guards: readonly Check[];
}

interface Unary<Kind> extends Hints {
  readonly kind: Kind;
  readonly guard: Check;
  /** `not` itself, from the copy of the package whose depth count it reads. */
  readonly make?: (guard: Guard<unknown>) => Check;
}

export type UnaryNode =
  Unary<'array'> | Unary<'not'> | Unary<'optional'> | Unary<'nullable'> | Unary<'nonNullable'>;

export interface LazyNode extends Hints {
  readonly kind: 'lazy';
  /** Gives the same guard on every call. */
  readonly resolve: () => Check;
  readonly maxDepth: number;
  /** `lazy` itself, which spares `compile` the code for recursion until a guard has some. */
  readonly make: (get: () => Guard<unknown>, options: { maxDepth: number }) => Check;
}

export interface RefineNode extends Hints {
  readonly kind: 'refine';
  readonly guard: Check;
  readonly rules: readonly Check[];
}

/** Notes for JSON Schema. */
export interface About {
  readonly description?: string | undefined;
  readonly title?: string | undefined;
  readonly examples?: readonly unknown[] | undefined;
  readonly deprecated?: boolean | undefined;
  readonly jsonSchema?: Readonly<Record<string, unknown>> | undefined;
}

/** What can be said about a guard or a rule without changing its answers. */
export interface Notes extends Hints {
  readonly label?: string;
  readonly message?: string;
  readonly readonly?: true;
  /** Where below the value a failure is reported. */
  readonly path?: readonly PropertyKey[];
  readonly about?: About;
}

export interface NoteNode extends Notes {
  readonly kind: 'note';
  readonly guard: Check;
}

export type Bound = number | bigint | Date;

interface RuleBase extends Hints {
  readonly kind: 'rule';
  readonly label: string;
  /** The key below a refused value at which the failure is reported. */
  readonly locate?: (value: unknown) => PropertyKey | undefined;
}

export type RuleNode = RuleBase &
  (
    | {
        readonly name: 'minLength' | 'maxLength' | 'exactLength' | 'minSize' | 'maxSize';
        readonly operand: number;
      }
    | { readonly name: 'atLeast' | 'atMost' | 'greaterThan' | 'lessThan'; readonly operand: Bound }
    | { readonly name: 'multipleOf'; readonly operand: number | bigint }
    | { readonly name: 'startsWith' | 'endsWith' | 'includes'; readonly operand: string }
    | { readonly name: 'matches'; readonly operand: RegExp }
    | { readonly name: 'uniqueItems'; readonly operand?: undefined }
    | { readonly name: 'uniqueBy'; readonly operand: PropertyKey | ((item: never) => unknown) }
  );

/** What a guard checks, as data. Another copy of the package may be the one that reads it. */
export type Node =
  | LeafNode
  | OpaqueNode
  | LiteralNode
  | InstanceNode
  | ObjectNode
  | KeyNode
  | TupleNode
  | EntriesNode
  | UnionNode
  | IntersectionNode
  | UnaryNode
  | LazyNode
  | RefineNode
  | NoteNode
  | RuleNode;

export interface Described extends Check {
  '~node'?: Node;
}

/** Attaches a node. The caller's annotation says what the check proves. */
export const withNode = <G = Guard<never>>(check: Check & { '~node'?: Node }, node: Node): G => {
  check['~node'] = node;
  return check as G;
};

export const nodeOf = (check: Described): Node =>
  check['~node'] ?? { kind: 'opaque', label: check.name };

/** The node under any notes, for readers that care only about answers. */
export function bareNodeOf(check: Check): Exclude<Node, NoteNode> {
  const node = nodeOf(check);
  return node.kind === 'note' ? bareNodeOf(node.guard) : node;
}

/** Whether a rest lets anything through. That of a strict object does not. */
export function isOpenRest(rest: Check | undefined): rest is Check {
  if (!rest) return false;
  const node = nodeOf(rest);
  return node.kind !== 'type' || node.name !== 'never';
}

/** How many leading items of a list must be there: all up to the last that is not optional. */
export const requiredCount = (items: readonly Pick<Hints, 'optional'>[]): number =>
  items.map(({ optional }) => !optional).lastIndexOf(true) + 1;
