// To the checker, the brand `string & { kind: 'Id' }` looks like the `string & Author` that is left
// over from `(string | Author) & Author`. The first stands for strings, and the second for nothing.
import { ts } from 'ts-morph';
import { contains, symbolAt } from '../compiler/declarations.js';
import { hasSymbolKey } from '../compiler/internals.js';
import { isNullish, isOptionalKey, membersOf } from '../compiler/types.js';
import { unmarkedParts } from '../patches/alias-marks.js';
import { cannotCheck, type Reader } from '../reader.js';

const { TypeFlags: Flags } = ts;

const PRIMITIVE =
  Flags.StringLike | Flags.NumberLike | Flags.BigIntLike | Flags.BooleanLike | Flags.ESSymbolLike;

/** Keys that by custom exist in types only. */
const BRAND = /^(_{1,2}(brand|nominal|opaque|flavor)_{0,2}|~brand|~refined)$/;

export const isBrandKey = ({ name }: ts.Symbol): boolean => BRAND.test(name);

export const primitiveIn = (type: ts.Type): ts.Type | undefined =>
  unmarkedParts(type).find(({ flags }) => flags & PRIMITIVE);

const objectsIn = (type: ts.Type): ts.Type[] =>
  membersOf(type)
    .flatMap(unmarkedParts)
    .filter(({ flags }) => flags & Flags.Object);

/** The same for each instantiation of a generic brand. */
function signatureOf(part: ts.Type): string {
  const node = part.getSymbol()?.declarations?.[0];
  const keys = part.getProperties().map(({ name }) => name);
  return JSON.stringify([node?.getSourceFile().fileName, node?.pos, keys.sort()]);
}

/** What a type node intersects: its operands, or the arguments of an alias such as `Brand<T, K>`. */
function operandsOf(checker: ts.TypeChecker, node: ts.Node): readonly ts.TypeNode[] {
  if (ts.isIntersectionTypeNode(node)) return node.types;
  if (!ts.isTypeReferenceNode(node) || !node.typeArguments) return [];
  const symbol = symbolAt(checker, node.typeName);
  if (!symbol || !(symbol.flags & ts.SymbolFlags.TypeAlias)) return [];
  const declared = checker.getDeclaredTypeOfSymbol(symbol);
  // A conditional may choose between intersections, but one of the library's only selects.
  const mayIntersect =
    declared.isIntersection() ||
    (declared.flags & Flags.Conditional &&
      symbol.declarations?.some((one) => contains(one, ts.isIntersectionTypeNode)));
  return mayIntersect ? node.typeArguments : [];
}

/** The object types that some source joins to a primitive on purpose. */
function findBrands(program: ts.Program): Set<string> {
  const checker = program.getTypeChecker();
  const brands = new Set<string>();
  function isPrimitive(type: ts.Type): boolean {
    const members = membersOf(checker.getBaseConstraintOfType(type) ?? type);
    return members.some(primitiveIn) && members.every((one) => isNullish(one) || primitiveIn(one));
  }
  function visit(node: ts.Node): void {
    ts.forEachChild(node, visit);
    const primitives = operandsOf(checker, node)
      .map((operand) => checker.getTypeFromTypeNode(operand))
      .filter(isPrimitive);
    if (!primitives.length) return;
    const whole = checker.getTypeAtLocation(node);
    if (!isPrimitive(whole)) return;
    const before = new Set(primitives.flatMap(objectsIn));
    for (const part of objectsIn(whole)) if (!before.has(part)) brands.add(signatureOf(part));
  }
  for (const file of program.getSourceFiles())
    if (!program.isSourceFileDefaultLibrary(file)) visit(file);
  return brands;
}

const brandsByProgram = new WeakMap<ts.Program, Set<string>>();

function isBrand({ program, checker }: Reader, part: ts.Type): boolean {
  if (checker.isArrayLikeType(part)) return false;
  const keys = part.getProperties();
  if (keys.length && keys.every((key) => isBrandKey(key) || hasSymbolKey(key))) return true;
  if (!brandsByProgram.has(program)) brandsByProgram.set(program, findBrands(program));
  return brandsByProgram.get(program)!.has(signatureOf(part));
}

/** Whether an intersection joins a primitive to an object type that is no brand, so that no value has it. */
export function joinsPrimitiveToObject(reader: Reader, type: ts.Type): boolean {
  const { checker } = reader;
  const primitive = primitiveIn(type);
  if (!primitive) return false;
  const real = checker.getApparentType(primitive);
  const isReal = ({ escapedName, name }: ts.Symbol): boolean =>
    real.getProperties().some((key) => key.escapedName === escapedName) ||
    (!!real.getNumberIndexType() && /^\d+$/.test(name));
  const unmet = objectsIn(type).filter((part) => !checker.isTypeAssignableTo(primitive, part));
  const demandsOnlyReal = (part: ts.Type): boolean => {
    const required = part.getProperties().filter((key) => !isOptionalKey(key));
    return required.length > 0 && required.every(isReal);
  };
  const foreign = unmet.filter((part) => !demandsOnlyReal(part) && !isBrand(reader, part));
  // The compiler lets a primitive pass for an object type whose keys are all optional.
  const keys = foreign.flatMap((part) => part.getProperties());
  if (keys.length && keys.every(isOptionalKey)) reader.noteStricter();
  if (foreign.length) return true;

  const isData = (key: ts.Symbol): boolean =>
    !checker.getTypeOfSymbol(key).getCallSignatures().length;
  if (unmet.some((part) => part.getProperties().some((key) => isReal(key) && isData(key))))
    throw cannotCheck(reader, type, 'it narrows a member of a primitive');
  return false;
}
