import { ts } from 'ts-morph';
import { call, combined, name, value, type Expression } from '../../model.js';
import { constrained, needFit } from '../comments/constraints.js';
import { isBroken, isOpenMapping } from '../compiler/internals.js';
import { constraintsOf, type Tag } from '../compiler/tags.js';
import { intersectedIn, membersOf } from '../compiler/types.js';
import { aliasMarkedBy, unmarkedParts, writtenTypeOf } from '../patches/alias-marks.js';
import { isNotNullish } from '../patches/not-nullish.js';
import { GENERIC, cannotCheck, type Reader } from '../reader.js';
import { primitiveIn } from './brands.js';
import { builtInGuard, collectionGuard } from './built-ins.js';
import { classGuard } from './classes.js';
import { flagsGuard, flagsOf } from './flags.js';
import { listGuard } from './lists.js';
import { keyGuards, shapeGuard } from './objects.js';
import { patternOf } from './templates.js';
import { isImpossible, literalOf, unionGuard } from './unions.js';

const { TypeFlags: Flags } = ts;

const PLAIN: readonly (readonly [ts.TypeFlags, Expression])[] = [
  [Flags.Any | Flags.Unknown, name('isUnknown')],
  [Flags.Never, name('isNever')],
  [Flags.String, name('isString')],
  [Flags.Number, name('isNumber')],
  [Flags.Boolean, name('isBoolean')],
  [Flags.BigInt, name('isBigInt')],
  [Flags.ESSymbol, name('isSymbol')],
  [Flags.Null, name('isNull')],
  [Flags.VoidLike, name('isUndefined')],
  [Flags.NonPrimitive, call('isUnion', name('isObject'), name('isFunction'))],
];

export const hasParts = ({ flags }: ts.Type): boolean =>
  !!(flags & Flags.StructuredType) && !(flags & Flags.Boolean);

/** The guards of a part that is more than its keys, if it is. */
function containerGuards(reader: Reader, part: ts.Type): Expression[] {
  if (!(part.flags & Flags.Object)) return [reader.describe(part)];
  if (isOpenMapping(reader.checker, part)) {
    const [inner] = part.aliasTypeArguments ?? [];
    if (inner && part.aliasSymbol?.name === 'Readonly') return [reader.read(inner)];
    throw cannotCheck(reader, part, GENERIC);
  }
  const content =
    listGuard(reader, part) ?? collectionGuard(reader, part) ?? builtInGuard(reader, part);
  return [classGuard(reader, part) ?? [], content ?? []].flat();
}

/** An object type or an intersection. Its plain parts count as one shape. */
function compoundGuard(reader: Reader, type: ts.Type): Expression {
  if (isNotNullish(type)) return name('isNotNullish');
  // Only the mark is left of `unknown` and of `{}`.
  const alias = aliasMarkedBy(type);
  if (alias) return reader.read(reader.checker.getTypeFromTypeNode(writtenTypeOf(alias)));
  if (isImpossible(reader, type)) {
    // It may have been meant as a brand.
    if (primitiveIn(type))
      reader.warn(reader.site, `no value passes for ${reader.checker.typeToString(type)}`);
    return name('isNever');
  }
  const parts = unmarkedParts(type).filter((part) => {
    const gap = reader.unchecked.ofType(part);
    if (gap) reader.noteGap(gap);
    return !gap;
  });
  if (!parts.length) return name('isUnknown');
  if (primitiveIn(type)) {
    // The object parts are brands, which exist in types only.
    const real = unmarkedParts(type).filter(({ flags }) => !(flags & Flags.Object));
    return combined('isIntersection', real.map(reader.describe));
  }

  const containers = parts.flatMap((part) => containerGuards(reader, part));
  if (!containers.length) return shapeGuard(reader, type);
  const hasParameter = parts.some(({ flags }) => flags & Flags.TypeParameter);
  if (
    hasParameter &&
    reader.isStrict &&
    parts.some((part) => part.flags & Flags.Object && part.getProperties().length)
  )
    throw cannotCheck(reader, type, `under --strict ${GENERIC}`);
  const guards = [
    ...containers,
    ...parts.flatMap((part) => (part.flags & Flags.Object ? keyGuards(reader, part) : [])),
  ];
  const guard = combined('isIntersection', guards);
  // This is what `NonNullable<T>` comes to.
  return hasParameter && parts.some(({ flags }) => flags & Flags.Object)
    ? call('nonNullable', guard)
    : guard;
}

/** The constraints written on the aliases and interfaces that a type is made of. */
function ownConstraints(reader: Reader, type: ts.Type): Tag[] {
  return intersectedIn(type).flatMap((part) => {
    const alias = aliasMarkedBy(part);
    if (alias) {
      const members = membersOf(reader.checker.getTypeFromTypeNode(writtenTypeOf(alias)));
      const tags = constraintsOf(alias);
      if (!alias.typeParameters) needFit(reader, members, tags);
      return tags;
    }
    const tags =
      part.getSymbol()?.declarations?.filter(ts.isInterfaceDeclaration).flatMap(constraintsOf) ??
      [];
    needFit(reader, [part], tags);
    return tags;
  });
}

/** The guard of a type, one level deep. */
export function describe(reader: Reader, type: ts.Type): Expression {
  const { checker } = reader;
  const { flags } = type;
  if (isBroken(checker, type)) throw cannotCheck(reader, type, 'the compiler cannot resolve it');
  const plain = PLAIN.find(([kind]) => flags & kind);
  if (plain) return plain[1];
  const bits = flagsOf(checker, type);
  if (bits) return flagsGuard(bits);
  if (type.isUnion()) return unionGuard(reader, type.types, type);
  if (literalOf(checker, type) !== undefined) return unionGuard(reader, [type]);
  if (flags & Flags.TypeParameter) return { kind: 'parameter', name: type.symbol.name };
  if (flags & (Flags.TemplateLiteral | Flags.StringMapping))
    return call('refine', name('isString'), call('matches', value(patternOf(reader, type))));
  if (hasParts(type))
    return constrained(reader, type, compoundGuard(reader, type), ownConstraints(reader, type));
  throw cannotCheck(
    reader,
    type,
    flags & Flags.Enum
      ? 'a member of the enum is computed when the program runs'
      : flags & Flags.UniqueESSymbol
        ? 'it is one particular symbol'
        : GENERIC,
  );
}
