import { arrayOf } from '../../composers/array-of.js';
import { noted } from '../../composers/internal/noted.js';
import { guardOfFields } from '../../composers/internal/object-node.js';
import { isIntersection } from '../../composers/is-intersection.js';
import { isUnion } from '../../composers/is-union.js';
import { literal } from '../../composers/literal.js';
import { nonNullable } from '../../composers/non-nullable.js';
import { optional } from '../../composers/optional.js';
import { tupleOf } from '../../composers/tuple-of.js';
import { hasOwn } from '../../core/internal/keys.js';
import { bareNodeOf, nodeOf } from '../../core/internal/node.js';
import { isNever } from '../../predicates/primitive/is-never.js';
import { isString } from '../../predicates/primitive/is-string.js';
import type { Scope, TypeTextOptions } from '../options.js';
import type { Any } from './any.js';
import { merged } from './merge.js';
import { builtInNames } from './names.js';
import { recordFor } from './records.js';
import { literalOf, type Tokens } from './tokens.js';

const DEEPEST = 200;
const MOST_MEMBERS = 1e4;
const MOST_MERGE_STEPS = 5e4;

const NAME = /^[\p{IDS}$_]/u;

/** Reads the whole text, by recursive descent. */
export function parseType(tokens: Tokens, scope: Scope, options: TypeTextOptions): Any {
  const { peek, peekSecond, take, skip, expect, isKey, startsLine, at, fail } = tokens;
  const { types, generics } = builtInNames(options);
  const closed = options.strict ? isNever : undefined;
  const empty = guardOfFields<Any>([], closed);
  let steps = 0;
  let depth = -1;
  /** The deepest level of the type being read. `[]` and `&` add levels around it afterwards. */
  let peak = 0;

  function reach(level: number): void {
    if (level > DEEPEST) fail('at most 200 levels');
    peak = Math.max(peak, level);
  }

  function union(): Any {
    const members: Any[] = [];
    let highest = peak;
    depth++;
    skip('|');
    do {
      reach((peak = depth));
      if (members.push(intersection()) > MOST_MEMBERS) fail('fewer members');
      highest = Math.max(highest, peak);
    } while (skip('|'));
    depth--;
    peak = highest;
    return members[1] ? isUnion(...members) : members[0]!;
  }

  function spend(more: number): void {
    if ((steps += more) > MOST_MERGE_STEPS) fail('fewer members');
  }

  function intersection(): Any {
    skip('&');
    let type = list();
    while (skip('&')) {
      const next = list();
      reach(peak + 1);
      // In an intersection, as in `string & {}`, the empty type only rules out the nullish values.
      if (type === empty || next === empty) type = nonNullable(type === empty ? next : type);
      else type = closed ? merged(type, next, spend) : isIntersection(type, next);
    }
    return type;
  }

  function list(): Any {
    skip('readonly');
    let type = primary();
    // A bracket that starts a line and holds something opens an index signature.
    while ((!startsLine() || peekSecond() === ']') && skip('[')) {
      reach(peak + 1);
      expect(']');
      type = arrayOf(type);
    }
    return type;
  }

  function closedBy(token: string): Any {
    const type = union();
    expect(token);
    return type;
  }

  function primary(): Any {
    if (skip('(')) return closedBy(')');
    if (skip('{')) return skip('}') ? empty : object();
    if (skip('[')) return tuple();
    const start = at();
    const name = take();
    const value = literalOf(name);
    if (value !== undefined) return literal(value);
    const type = hasOwn(scope, name) ? scope[name] : hasOwn(types, name) && types[name];
    // Only a `?` in the text makes a key optional.
    if (type) return nodeOf(type).optional ? noted('guardFrom', type, { optional: false }) : type;
    if (!hasOwn(generics, name)) fail(NAME.test(name) ? `${name} to be in scope` : 'a type', start);
    const generic = generics[name]!;
    expect('<');
    const args = generic.length > 1 ? [closedBy(','), closedBy('>')] : [closedBy('>')];
    return generic(...args) || fail(`an object type in ${name}`, start);
  }

  function object(): Any {
    const fields = new Map<string, Any>();
    let index: [key: Any, item: Any] | undefined;
    while (!skip('}')) {
      if (!isKey()) skip('readonly');
      const start = at();
      if (skip('[')) {
        if (!NAME.test(take())) fail('a name', start + 1);
        expect(':');
        const key = closedBy(']');
        expect(':');
        if (index) fail('one index signature', start);
        index = [key, union()];
      } else {
        const key = String(
          literalOf(peek()) ?? (NAME.test(peek()) ? peek() : fail('a key or "}"')),
        );
        if (fields.has(key)) fail('a new key');
        take();
        const isOptional = skip('?');
        expect(':');
        fields.set(key, isOptional ? optional(union()) : union());
      }
      if (index && fields.size && index[0] !== isString) fail('a string index beside keys', start);
      if (!(skip(';') || skip(',') || peek() === '}' || startsLine())) fail('";" or "}"');
    }
    return index && !fields.size
      ? recordFor(...index, closed)
      : guardOfFields([...fields], index?.[1] ?? closed);
  }

  function tuple(): Any {
    const items: Any[] = [];
    let isOptional = false;
    while (!skip(']')) {
      const isRest = skip('...');
      let isMarked = false;
      if (isKey()) {
        take();
        isMarked = skip('?');
        take();
      }
      const start = at();
      const type = union();
      if (isRest) {
        const node = bareNodeOf(type);
        skip(',');
        expect(']');
        return node.kind === 'array' ? tupleOf(items, node.guard as Any) : fail('an array', start);
      }
      if (isMarked || skip('?')) isOptional = true;
      else if (isOptional) fail('"?"');
      items.push(isOptional ? optional(type) : type);
      if (peek() !== ']' && !skip(',')) fail('"," or "]"');
    }
    return tupleOf(items);
  }

  const type = union();
  skip(';');
  return peek() ? fail('the end') : type;
}
