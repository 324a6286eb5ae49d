import { ts } from 'ts-morph';
import { call, combined, name, value, type Expression } from '../model.js';
import { aliasMarkedBy, unmarkedParts } from './alias-marks.js';
import { builtInGuard } from './built-ins.js';
import { classGuard } from './classes.js';
import { constrained, needFit } from './constraints.js';
import { listGuard } from './lists.js';
import { keyGuards, shapeGuard } from './objects.js';
import { cannotCheck, membersOf, objectFlagsOf, type Reader } from './reader.js';
import { constraintsOf, type Tag } from './tags.js';
import { patternOf } from './templates.js';
import { literalOf, unionGuard } from './unions.js';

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

const PRIMITIVE =
  Flags.StringLike | Flags.NumberLike | Flags.BigIntLike | Flags.BooleanLike | Flags.ESSymbolLike;

const GENERIC = 'it depends on a type parameter. Mark an instantiation of the type instead.';

export const hasParts = ({ flags }: ts.Type): boolean =>
  !!(flags & Flags.StructuredType) && !(flags & Flags.Boolean);

/** A mapped type over keys that are not known yet. The checker lists no members for it. */
function isOpenMapping(checker: ts.TypeChecker, type: ts.Type): boolean {
  if (!(objectFlagsOf(type) & ts.ObjectFlags.Mapped)) return false;
  checker.getPropertiesOfType(type);
  // Listing the members fills this in. No public function gives it.
  const { constraintType: keys } = type as { constraintType?: ts.Type };
  const isOpen = (part: ts.Type): boolean =>
    part.isUnionOrIntersection()
      ? part.types.some(isOpen)
      : part.flags & Flags.TemplateLiteral
        ? (part as ts.TemplateLiteralType).types.some(isOpen)
        : !!(part.flags & (Flags.InstantiableNonPrimitive | Flags.Index));
  return !keys || isOpen(keys);
}

/** The guard of a part that is more than its keys, if it is. */
function containerGuard(reader: Reader, part: ts.Type): Expression | undefined {
  if (!(part.flags & Flags.Object)) return reader.describe(part);
  if (isOpenMapping(reader.checker, part)) {
    const [inner] = part.aliasTypeArguments ?? [];
    if (inner && part.aliasSymbol?.name === 'Readonly') return reader.read(inner);
    throw cannotCheck(reader, part, GENERIC);
  }
  return listGuard(reader, part) ?? builtInGuard(reader, part) ?? classGuard(reader, part);
}

/** An object type or an intersection. Its plain parts count as one shape. */
function compoundGuard(reader: Reader, type: ts.Type): Expression {
  const { checker } = reader;
  const parts = unmarkedParts(type);
  // Parts that contradict each other leave a type with no members.
  if (parts.length > 1 && checker.isTypeAssignableTo(type, checker.getNeverType()))
    return name('isNever');

  const primitives = parts.filter(({ flags }) => flags & PRIMITIVE);
  if (primitives.length) {
    const real = checker.getPropertiesOfType(checker.getApparentType(primitives[0]!));
    const others = parts.filter((part) => !primitives.includes(part));
    if (
      others.some((part) =>
        real.some((key) => part.getProperty(key.name)?.flags === ts.SymbolFlags.Property),
      )
    )
      throw cannotCheck(reader, type, 'it narrows a member of a primitive');
    // The object parts are brands, which exist in types only.
    return combined(
      'isIntersection',
      parts.filter(({ flags }) => !(flags & Flags.Object)).map(reader.describe),
    );
  }

  const containers = parts.flatMap((part) => containerGuard(reader, part) ?? []);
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
function ownConstraints({ checker }: Reader, type: ts.Type): Tag[] {
  return (type.isIntersection() ? type.types : [type]).flatMap((part) => {
    const alias = aliasMarkedBy(part);
    if (alias) {
      const members = membersOf(checker.getTypeAtLocation(alias));
      const tags = constraintsOf(alias);
      if (!alias.typeParameters) needFit(checker, members, tags);
      return tags;
    }
    const tags =
      part.getSymbol()?.declarations?.filter(ts.isInterfaceDeclaration).flatMap(constraintsOf) ??
      [];
    needFit(checker, [part], tags);
    return tags;
  });
}

/** The guard of a type, one level deep. */
export function describe(reader: Reader, type: ts.Type): Expression {
  const { checker } = reader;
  const { flags } = type;
  const plain = PLAIN.find(([kind]) => flags & kind);
  if (plain) return plain[1];
  if (type.isUnion()) return unionGuard(reader, type.types, type);
  if (literalOf(checker, type) !== undefined) return unionGuard(reader, [type]);
  if (flags & Flags.TypeParameter) return { kind: 'parameter', name: type.symbol.name };
  if (flags & (Flags.TemplateLiteral | Flags.StringMapping))
    return call('refine', name('isString'), call('matches', value(patternOf(reader, type))));
  if (hasParts(type))
    return constrained(checker, type, compoundGuard(reader, type), ownConstraints(reader, type));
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
