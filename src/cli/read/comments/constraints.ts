import { ts } from 'ts-morph';
import { isNumericString } from '../../../predicates/string/is-numeric-string.js';
import { call, name, value, type Expression } from '../../model.js';
import { messageOf, problemAt } from '../../problem.js';
import type { Predicate } from '../../vocabulary.js';
import type { CONSTRAINT_NAMES, Tag } from '../compiler/tags.js';
import { collectionOf, isNullish, membersOf } from '../compiler/types.js';
import { primitiveIn } from '../kinds/brands.js';
import { unmarkedParts } from '../patches/alias-marks.js';
import type { Reader } from '../reader.js';
import { FORMATS } from './formats.js';

type Kind = 'string' | 'number' | 'bigint' | 'array' | 'set' | 'map' | 'object';

/** Words after the first describe the tag. */
const wordOf = ({ text }: Tag): string => text.split(/\s/)[0]!.replace(/^(["'])(.*)\1$/, '$2');

function fail(tag: Tag, what: string): never {
  throw problemAt(tag.node, `@${tag.name} needs ${what}, got "${tag.text}"`);
}

function bound(tag: Tag, kind: Kind): Expression {
  const word = wordOf(tag).replace(/_/g, '');
  if (kind === 'bigint')
    return value(
      /^-?\d+n?$/.test(word) ? BigInt(word.replace('n', '')) : fail(tag, 'a whole number'),
    );
  return value(isNumericString(word) ? Number(word) : fail(tag, 'a number'));
}

const count = (tag: Tag): Expression =>
  value(
    /^\d{1,15}$/.test(wordOf(tag)) ? Number(wordOf(tag)) : fail(tag, 'a whole number of 0 or more'),
  );

function pattern(tag: Tag): Expression {
  const [, source = tag.text, flags] = /^\/(.+)\/([imsu]*)$/.exec(tag.text) ?? [];
  if (!source) fail(tag, 'a regular expression');
  let reason = '';
  // JSON Schema reads a pattern as Unicode, but many written for JavaScript are not valid so.
  for (const tried of flags === undefined ? ['u', ''] : [flags]) {
    try {
      return value(new RegExp(source, tried));
    } catch (error) {
      reason = messageOf(error);
    }
  }
  return fail(tag, `a regular expression (${reason})`);
}

const NUMERIC: readonly Kind[] = ['number', 'bigint'];
const onlyIf = (tag: Tag, rule: Predicate): Expression[] =>
  wordOf(tag) === 'false' ? [] : [name(rule)];

/** Objects count as the same by what they hold, as in JSON Schema. For primitives a set is enough. */
function uniquenessOf(list: ts.Type): Predicate {
  const item = list.getNumberIndexType();
  const isPrimitive = item && membersOf(item).every((one) => primitiveIn(one) || isNullish(one));
  return isPrimitive ? 'uniqueItems' : 'deepUniqueItems';
}

/** The kinds that each tag fits, and the rule that it stands for. */
const RULES: Record<
  (typeof CONSTRAINT_NAMES)[number],
  readonly [readonly Kind[], (tag: Tag, kind: Kind, type: ts.Type) => Expression | Expression[]]
> = {
  minimum: [NUMERIC, (tag, kind) => call('atLeast', bound(tag, kind))],
  maximum: [NUMERIC, (tag, kind) => call('atMost', bound(tag, kind))],
  exclusiveMinimum: [NUMERIC, (tag, kind) => call('greaterThan', bound(tag, kind))],
  exclusiveMaximum: [NUMERIC, (tag, kind) => call('lessThan', bound(tag, kind))],
  multipleOf: [
    NUMERIC,
    (tag, kind) =>
      call(
        'multipleOf',
        parseFloat(tag.text) > 0 ? bound(tag, kind) : fail(tag, 'a number above 0'),
      ),
  ],
  integer: [['number'], (tag) => onlyIf(tag, 'isInteger')],
  minLength: [['string', 'array'], (tag) => call('minLength', count(tag))],
  maxLength: [['string', 'array'], (tag) => call('maxLength', count(tag))],
  pattern: [['string'], (tag) => call('matches', pattern(tag))],
  format: [['string', 'number', 'bigint'], (tag, kind) => FORMATS.get(wordOf(tag))![kind]!],
  minItems: [
    ['array', 'set', 'map'],
    (tag, kind) => call(kind === 'array' ? 'minLength' : 'minSize', count(tag)),
  ],
  maxItems: [
    ['array', 'set', 'map'],
    (tag, kind) => call(kind === 'array' ? 'maxLength' : 'maxSize', count(tag)),
  ],
  uniqueItems: [['array'], (tag, _, type) => onlyIf(tag, uniquenessOf(type))],
  minProperties: [['object'], (tag) => call('minSize', count(tag))],
  maxProperties: [['object'], (tag) => call('maxSize', count(tag))],
};

const ruleFor = (tag: Tag): (typeof RULES)['format'] => RULES[tag.name as keyof typeof RULES];

function kindOf(reader: Reader, type: ts.Type): Kind | undefined {
  const { checker } = reader;
  // The only union here is an enum of flags.
  const parts = unmarkedParts(membersOf(type)[0]!);
  const has = (flags: ts.TypeFlags): boolean => parts.some((part) => part.flags & flags);
  if (has(ts.TypeFlags.StringLike)) return 'string';
  if (has(ts.TypeFlags.NumberLike)) return 'number';
  if (has(ts.TypeFlags.BigIntLike)) return 'bigint';
  if (parts.some(({ flags }) => !(flags & ts.TypeFlags.Object))) return undefined;
  if (parts.some((part) => checker.isArrayLikeType(part))) return 'array';
  const collection = parts.map((part) => collectionOf(reader.program, part)).find(Boolean);
  if (collection) return collection === 'Map' ? 'map' : 'set';
  const isLiteral = parts.some(
    (part) =>
      (part.getSymbol()?.flags ?? 0) & (ts.SymbolFlags.TypeLiteral | ts.SymbolFlags.ObjectLiteral),
  );
  return isLiteral || checker.getIndexInfosOfType(type).length ? 'object' : undefined;
}

export function fits(reader: Reader, type: ts.Type, tag: Tag): boolean {
  const kind = kindOf(reader, type);
  if (!kind) return false;
  return tag.name === 'format'
    ? !!FORMATS.get(wordOf(tag))?.[kind]
    : ruleFor(tag)[0].includes(kind);
}

/** A constraint that applies to no member would go unheeded. Of a format, as in JSON Schema, that is no error. */
export function needFit(reader: Reader, members: readonly ts.Type[], tags: readonly Tag[]): void {
  for (const tag of tags) {
    if (members.some((member) => fits(reader, member, tag))) continue;
    if (tag.name !== 'format') {
      const kinds = ruleFor(tag)[0].join(' or ');
      throw problemAt(tag.node, `@${tag.name} does not fit this type: it is for ${kinds} types`);
    }
    const format = FORMATS.get(wordOf(tag));
    const why = format ? `it is for ${Object.keys(format).join(' or ')} types` : 'it is not known';
    reader.warn(tag.node, `@format ${wordOf(tag)} is not checked: ${why}`);
  }
}

const PLAIN: ReadonlySet<Predicate> = new Set(['isString', 'isNumber']);

/** The guard of a type that is not a union, with the rules of the tags that fit it. */
export function constrained(
  reader: Reader,
  type: ts.Type,
  guard: Expression,
  tags: readonly Tag[],
): Expression {
  const rules = tags
    .filter((tag) => fits(reader, type, tag))
    .flatMap((tag) => ruleFor(tag)[1](tag, kindOf(reader, type)!, type));
  if (rules.length) reader.noteStricter();
  const all = [
    ...(guard.kind === 'call' && guard.name === 'refine' ? guard.args : [guard]),
    ...rules,
  ];
  // A format or `isInteger` says all that the plain predicate does.
  const narrower = rules.find((rule) => rule.kind === 'name');
  if (narrower && all[0]!.kind === 'name' && PLAIN.has(all[0].name))
    all[0] = all.splice(all.indexOf(narrower), 1)[0]!;
  return all.length > 1 ? call('refine', ...all) : all[0]!;
}
