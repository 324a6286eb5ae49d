import { bareNodeOf, type Check, type RefineNode } from '../../../core/internal/node.js';
import { isJsonValue } from '../../../predicates/object/is-json-value.js';
import type { JsonSchema } from '../json-schema.js';
import type { CoreNode } from '../../internal/definitions/graph.js';
import { forNewerKind, rowOf } from '../../internal/newer-copy.js';
import { allOf } from './all-of.js';
import { anyOf } from './any-of.js';
import { objectSchema, recordSchema, tupleSchema } from './container-schemas.js';
import { enumOfValues, isAnything, withoutAnnotations } from './keywords.js';
import { notedSchema } from './notes.js';
import { PREDICATE_SCHEMAS } from './predicate-schemas.js';
import { ruleSchema } from './rule-schema.js';
import type { Scope } from './scope.js';
import type { StandInNode } from './stand-ins.js';
import { subjectOf } from './subject.js';

function isPredicate(guard: Check, name: 'null' | 'undefined'): boolean {
  const node = bareNodeOf(guard);
  return node.kind === 'type' && node.name === name;
}

/** Beside `null`, a named predicate is written out, since a `$ref` cannot join a list of types. */
const besideNull = (guard: Check, scope: Scope): JsonSchema =>
  subjectOf(guard, scope.layout).kind === 'type' ? scope.inPlace(guard) : scope.here(guard);

function unionSchema(guards: readonly Check[], scope: Scope): JsonSchema {
  const members = scope.layout
    .flatten('union', guards)
    .filter((member) => !isPredicate(member, 'undefined'));
  const takesNull = members.some((member) => isPredicate(member, 'null'));
  return anyOf(
    members.map((member) => (takesNull ? besideNull(member, scope) : scope.here(member))),
  );
}

/** Whether the values of a node are no JSON, so that its rules do not measure what stands for them. */
function isBeyondJson(node: CoreNode): boolean {
  if (node.kind === 'type')
    return node.name !== 'JSON string' && rowOf(PREDICATE_SCHEMAS, node.name) === null;
  return node.kind === 'instance' || node.kind === 'map' || node.kind === 'set';
}

const saysSomething = (schema: JsonSchema): boolean => !isAnything(withoutAnnotations(schema));

function refinedSchema({ guard, rules }: RefineNode, scope: Scope): JsonSchema {
  const schemas = [scope.here(guard)];
  const isNoJson = isBeyondJson(subjectOf(guard, scope.layout));
  for (const rule of rules) {
    const { node } = scope.layout.useOf(rule).vertex;
    const ruleScope = schemas.some(saysSomething) ? scope.forRules() : scope;
    if (node.kind === 'rule' && isNoJson) schemas.push(ruleScope.gap(node.label));
    // A name on a built-in rule is for messages.
    else if (subjectOf(rule, scope.layout).kind === 'rule') schemas.push(ruleScope.inPlace(rule));
    else schemas.push(ruleScope.here(rule));
  }
  return allOf(schemas);
}

/** A predicate of the user's own, beside a member with a schema, counts as a rule on that. */
function intersectionSchema(guards: readonly Check[], scope: Scope): JsonSchema {
  const members = scope.layout.flatten('intersection', guards);
  const isOwn = (member: Check): boolean => subjectOf(member, scope.layout).kind === 'opaque';
  const ownScope = members.every(isOwn) ? scope : scope.forRules();
  return allOf(members.map((member) => (isOwn(member) ? ownScope : scope).here(member)));
}

/** The schema of a node, in the keywords of draft 2020-12. It may share objects with others. */
export function nodeSchema(node: CoreNode, scope: Scope): JsonSchema {
  switch (node.kind) {
    case 'type':
      return rowOf(PREDICATE_SCHEMAS, node.name) ?? scope.gap(node.label ?? node.name);
    case 'rule':
      return ruleSchema(node) ?? scope.gap(node.label);
    case 'literal': {
      const values = node.values.filter((value) => value !== undefined);
      return values.every((value) => isJsonValue(value))
        ? enumOfValues(values)
        : scope.gap('a literal that JSON lacks');
    }
    case 'object':
    case 'key':
      return objectSchema(node, scope);
    case 'record':
      return recordSchema(node, scope);
    case 'array':
      return { type: 'array', items: scope.under(node.guard) };
    case 'tuple':
      return tupleSchema(node, scope);
    case 'union':
      return unionSchema(node.guards, scope);
    case 'intersection':
      return intersectionSchema(node.guards, scope);
    case 'refine':
      return refinedSchema(node, scope);
    case 'not':
      return scope.not(node.guard);
    case 'optional':
      return scope.here(node.guard);
    case 'nullable':
      return anyOf([besideNull(node.guard, scope), { type: 'null' }]);
    case 'nonNullable':
      return allOf([scope.here(node.guard), { not: { type: 'null' } }]);
    case 'note': {
      const { guard, about = {}, standIn }: StandInNode = node;
      return standIn ? scope.standIn(standIn) : notedSchema(guard, about, scope);
    }
    case 'instance':
      return scope.gap(String(node.type.name));
    case 'map':
    case 'set':
    case 'opaque':
      return scope.gap(node.label);
    default:
      return scope.gap(forNewerKind(node, 'a guard from a newer version'));
  }
}
