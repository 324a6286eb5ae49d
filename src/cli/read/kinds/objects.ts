import { ts } from 'ts-morph';
import { call, combined, helper, name, type Expression } from '../../model.js';
import { inSourceOrder, isFromLibrary } from '../compiler/declarations.js';
import { hasSymbolKey } from '../compiler/internals.js';
import { constraintsOf } from '../compiler/tags.js';
import { isOptionalKey, membersOf, objectFlagsOf } from '../compiler/types.js';
import { isMarkKey, unmarkedParts } from '../patches/alias-marks.js';
import { cannotCheck, type Reader } from '../reader.js';
import { globalNameOf } from './built-ins.js';
import { isInstanceType, isVouchedFor } from './classes.js';
import { fieldOf, taggedGuard, type DeclaredKey } from './fields.js';

interface Index {
  readonly key: Expression;
  readonly item: Expression;
  readonly isAnyKey: boolean;
}

/** A class need not set a field that may be `undefined`, so a real instance may lack the key. */
function asOnInstance({ checker }: Reader, field: DeclaredKey): DeclaredKey {
  const { property, guard, isOptional } = field;
  const mayBeUnset =
    !isOptional &&
    property.declarations?.some(ts.isPropertyDeclaration) &&
    checker.isTypeAssignableTo(checker.getUndefinedType(), checker.getTypeOfSymbol(property));
  return mayBeUnset ? { ...field, guard: call('optional', guard), isOptional: true } : field;
}

function fieldsOf(
  reader: Reader,
  type: ts.Type,
  keep?: (property: ts.Symbol) => boolean,
): DeclaredKey[] {
  const properties = reader.checker.getPropertiesOfType(type).filter(keep ?? Boolean);
  const isMapped = objectFlagsOf(type) & ts.ObjectFlags.Mapped;
  const ordered = isMapped ? inSourceOrder(properties, (one) => [one, one.name]) : properties;
  const fields = ordered.flatMap((property) => fieldOf(reader, property) ?? []);
  const isInstance = unmarkedParts(type).some(isInstanceType);
  return isInstance ? fields.map((field) => asOnInstance(reader, field)) : fields;
}

const shapeOf = (fields: readonly DeclaredKey[]): Expression => ({
  kind: 'shape',
  keys: fields.map(({ key }) => key),
  args: fields.map(({ guard }) => guard),
});

function indexesOf(outer: Reader, type: ts.Type, skipsNumbers?: boolean): Index[] {
  const infos = outer.checker.getIndexInfosOfType(type);
  const has = (flags: ts.TypeFlags): boolean => infos.some(({ keyType }) => keyType.flags & flags);
  return infos.flatMap(({ keyType, type: itemType, declaration }) => {
    const reader = outer.at(declaration);
    const wrapper = reader.checker.getApparentType(keyType).getSymbol()?.name;
    if (wrapper === 'Symbol') {
      // `Record<PropertyKey, T>` is the usual way to say "any key".
      if (has(ts.TypeFlags.String)) return [];
      throw cannotCheck(reader, type, 'it has an index signature for symbols');
    }
    const isNumber = wrapper === 'Number';
    const isCovered = infos.some(
      (other) => other.keyType.flags & ts.TypeFlags.String && other.type === itemType,
    );
    if (isNumber && (skipsNumbers || isCovered)) return [];
    const key = isNumber ? name('isNumericString') : reader.describe(keyType);
    const item = reader.below({ any: reader.checker.typeToString(keyType) }, () =>
      taggedGuard(reader, itemType, declaration ? constraintsOf(declaration) : []),
    );
    return { key, item, isAnyKey: key.kind === 'name' && key.name === 'isString' };
  });
}

const ruleOf = ({ key, item }: Index): Expression => helper('entriesMatching', key, item);

/** As `{}` and `{ length: number }` are. An object guard refuses a primitive all the same. */
function isMetByPrimitives({ checker }: Reader, type: ts.Type): boolean {
  const others = [checker.getStringType(), checker.getNumberType()];
  return others.some((other) => checker.isTypeAssignableTo(other, type));
}

/** People write `{ id: number } & Record<string, string>` for the other keys, but to the compiler it covers `id` too. */
function noteExemptKeys(reader: Reader, type: ts.Type): void {
  const { checker } = reader;
  const item = type.getStringIndexType();
  for (const key of type.getProperties().filter((one) => !hasSymbolKey(one) && !isMarkKey(one))) {
    const own = membersOf(checker.getTypeOfSymbol(key)).filter(
      ({ flags }) => !(isOptionalKey(key) && flags & ts.TypeFlags.Undefined),
    );
    if (item && !own.every((member) => checker.isTypeAssignableTo(member, item)))
      reader.noteGap('declared keys against the index signature of an intersection');
  }
}

/** The guard of a type that is only its keys. */
export function shapeGuard(reader: Reader, type: ts.Type): Expression {
  const fields = fieldsOf(reader, type);
  const indexes = indexesOf(reader, type);
  const shape = shapeOf(fields);
  const rest = indexes.find(({ isAnyKey }) => isAnyKey);
  const isRecord = indexes.length === 1 && !fields.length;
  const refusesKeys = !rest && (reader.isStrict || isRecord);
  if (refusesKeys || isMetByPrimitives(reader, type)) reader.noteStricter();
  if (rest && type.isIntersection()) noteExemptKeys(reader, type);
  if (!indexes.length) return call(reader.isStrict ? 'strictObjectOf' : 'objectOf', shape);
  if (isRecord) return call('recordOf', indexes[0]!.key, indexes[0]!.item);

  const rules = indexes.filter((index) => index !== rest).map(ruleOf);
  const object = rest ? call('objectOf', shape, rest.item) : call('objectOf', shape);
  const guard = rules.length ? call('refine', object, ...rules) : object;
  if (rest || !reader.isStrict) return guard;
  const declared = call(
    'literal',
    ...fields.map(({ key }) => key).filter(({ kind }) => kind === 'value'),
  );
  const known = combined('isUnion', [
    ...(fields.length ? [declared] : []),
    ...indexes.map(({ key }) => key),
  ]);
  return call('isIntersection', guard, call('recordOf', known, name('isUnknown')));
}

/** What a part adds to an array, a function, a class instance or the like, as a guard for each key. */
export function keyGuards(reader: Reader, part: ts.Type): Expression[] {
  const { checker } = reader;
  const isBuiltIn =
    globalNameOf(reader, part) &&
    (isFromLibrary(reader.program, part.symbol) || part.symbol.flags & ts.SymbolFlags.Variable);
  if (isBuiltIn || checker.isTupleType(part)) return [];
  // `instanceOf` vouches for methods and accessors, and a function for its `prototype`.
  const vouched =
    ts.SymbolFlags.Prototype |
    (isVouchedFor(reader, part) ? ts.SymbolFlags.Method | ts.SymbolFlags.Accessor : 0);
  const fields = fieldsOf(
    reader,
    part,
    (one) => !(one.flags & vouched) && !isFromLibrary(reader.program, one),
  );
  // A list and a typed array vouch for their items.
  const hasItems = checker.isArrayLikeType(part) || !!part.getProperty('BYTES_PER_ELEMENT');
  const rules = indexesOf(reader, part, hasItems).map(ruleOf);
  const ruled = rules.length ? [call('refine', name('isObject'), ...rules)] : [];
  const isObject = isInstanceType(part) && !checker.isArrayLikeType(part);
  if (isObject) return fields.length ? [call('objectOf', shapeOf(fields)), ...ruled] : ruled;
  return [
    ...fields.map(({ key, guard, isOptional }) =>
      isOptional
        ? call('isUnion', call('hasKey', key, guard), call('not', call('hasKey', key)))
        : call('hasKey', key, guard),
    ),
    ...ruled,
  ];
}
