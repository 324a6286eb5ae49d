import { ts } from 'ts-morph';
import { call, helper, name, value, type Expression, type Origin } from '../../model.js';
import { BINARY, BOXED, OPAQUE } from '../../vocabulary.js';
import { isFromLibrary } from '../compiler/declarations.js';
import { hasSymbolKey } from '../compiler/internals.js';
import {
  builtInOf,
  collectionOf,
  isOptionalKey,
  objectFlagsOf,
  typeArgumentsOf,
} from '../compiler/types.js';
import { cannotCheck, readAt, type Reader } from '../reader.js';

const among = <T extends string>(names: readonly T[], global: string): T | undefined =>
  names.find((one) => one === global);

/** The classes that every runtime has. Any other is looked up when a value is checked. */
const EVERYWHERE: ReadonlySet<string> = new Set([
  'EvalError',
  'RangeError',
  'ReferenceError',
  'SyntaxError',
  'TypeError',
  'URIError',
  'URL',
]);

const globalNamed = ({ checker }: Reader, global: string): ts.Symbol | undefined =>
  checker.resolveName(global, undefined, ts.SymbolFlags.Type, false);

/** The name of a type that is declared in the global scope. */
export function globalNameOf(reader: Reader, type: ts.Type): string | undefined {
  const symbol = type.getSymbol();
  return symbol && globalNamed(reader, symbol.name) === symbol ? symbol.name : undefined;
}

/** Whether the global of a type's name makes its instances, as `URL` does. */
function isGlobalClass({ checker }: Reader, { symbol }: ts.Type): boolean {
  const maker =
    symbol.flags & ts.SymbolFlags.Variable ? checker.getTypeOfSymbol(symbol) : undefined;
  return !!maker?.getConstructSignatures().length;
}

/** `instanceOf` for a class that may be missing at run time, and the guard to use then, if any. */
export const lookedUpGuard = (origin: Origin, ...otherwise: Expression[]): Expression =>
  call(
    'instanceOf',
    helper('lookedUpClass', value(origin.path.join('.')), { kind: 'lookUp', origin }, ...otherwise),
  );

export function globalClassGuard(path: readonly string[]): Expression {
  const origin = { file: undefined, path };
  return EVERYWHERE.has(path.join('.'))
    ? call('instanceOf', { kind: 'class', origin })
    : lookedUpGuard(origin);
}

/** Whether a type has kept all the keys of a built-in, and its methods as methods. */
function hasAllOf({ checker }: Reader, type: ts.Type, builtIn: ts.Type): boolean {
  return builtIn.getProperties().every((key) => {
    if (hasSymbolKey(key) || isOptionalKey(key)) return true;
    const own = type.getProperty(key.name);
    if (!own || isOptionalKey(own)) return false;
    const isMethod = key.flags & ts.SymbolFlags.Method;
    return !isMethod || checker.getTypeOfSymbol(own).getCallSignatures().length > 0;
  });
}

function declaredGlobal(reader: Reader, global: string): ts.Type | undefined {
  const symbol = globalNamed(reader, global);
  return symbol && reader.checker.getDeclaredTypeOfSymbol(symbol);
}

/** The parameters of the one signature of a function type. */
const parametersIn = (checker: ts.TypeChecker, type: ts.Type | undefined): ts.Type[] =>
  (type?.getCallSignatures()[0]?.parameters ?? []).map((one) => checker.getTypeOfSymbol(one));

/** The guard of a map or a set. Only `forEach` names the types of its members in all that is made from one. */
export function collectionGuard(reader: Reader, type: ts.Type): Expression | undefined {
  const { checker } = reader;
  const kind = collectionOf(reader.program, type);
  if (!kind) return undefined;
  const [visitor] = parametersIn(checker, checker.getTypeOfSymbol(type.getProperty('forEach')!));
  const [item, key] = parametersIn(checker, visitor);
  if (!item || !key || !hasAllOf(reader, type, declaredGlobal(reader, `Readonly${kind}`)!))
    throw cannotCheck(reader, type, `it keeps only a part of a ${kind}`);
  const keys = kind === 'Map' ? [readAt(reader, { any: 'key' }, key)] : [];
  return call(kind === 'Map' ? 'mapOf' : 'setOf', ...keys, readAt(reader, { any: 'value' }, item));
}

const HIDDEN = 'what it holds cannot be seen. Write unknown there.';

const isOpen = ({ flags }: ts.Type): boolean =>
  !!(flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.NonPrimitive));

/** The guard of a type that is made from a built-in, as `Readonly<Date>` is. */
function derivedGuard(reader: Reader, type: ts.Type): Expression | undefined {
  const { checker } = reader;
  const sources = new Set(
    type.getProperties().flatMap((key) => builtInOf(reader.program, key) ?? []),
  );
  if (sources.has('Promise') || sources.has('PromiseLike')) {
    if (type.symbol.flags & ts.SymbolFlags.Class) return undefined;
    if (!isOpen(checker.getAwaitedType(type) ?? type)) throw cannotCheck(reader, type, HIDDEN);
    return name(sources.has('Promise') ? 'isPromise' : 'isPromiseLike');
  }
  if (!(objectFlagsOf(type) & ts.ObjectFlags.Mapped)) return undefined;
  // A type has the keys of those that it extends too, so the one with the most keys is its source.
  const [source] = [...sources]
    .flatMap((global) => declaredGlobal(reader, global) ?? [])
    .filter((builtIn) => hasAllOf(reader, type, builtIn))
    .sort((a, b) => b.getProperties().length - a.getProperties().length);
  // One without methods, such as `Error`, is no more than its data.
  const keys = source?.getProperties() ?? [];
  if (!source || !keys.some(({ flags }) => flags & ts.SymbolFlags.Method)) return undefined;
  // `Omit<File, 'name'>` has all of a `Blob`, but is more than one.
  const isBeyond = (key: ts.Symbol): boolean =>
    isFromLibrary(reader.program, key) && !hasSymbolKey(key) && !source.getProperty(key.name);
  if (type.getProperties().some(isBeyond)) return undefined;
  const binary = among(BINARY, source.symbol.name);
  if (binary) return name(`is${binary}`);
  return typeArgumentsOf(checker, source).length ? undefined : builtInGuard(reader, source);
}

/** The guard of a type that the language or the platform provides, other than a list or a collection. */
export function builtInGuard(reader: Reader, type: ts.Type): Expression | undefined {
  const global = globalNameOf(reader, type) ?? '';
  const args = typeArgumentsOf(reader.checker, type);
  const binary = among(BINARY, global);
  if (binary) return name(`is${binary}`);
  if (global === 'ArrayLike') {
    const item = readAt(reader, { any: 'number' }, args[0]!);
    // `hasKey` refuses strings, but an object guard would refuse the arrays too.
    if (reader.checker.isTypeAssignableTo(reader.checker.getStringType(), type))
      reader.noteStricter();
    return call(
      'refine',
      call('hasKey', value('length'), name('isNumber')),
      helper('entriesMatching', name('isNumericString'), item),
    );
  }
  if (global === 'Object') return name('isNotNullish');
  const boxed = among(BOXED, global);
  if (boxed) return call('isUnion', name(`is${boxed}`), name(`is${boxed}Object`));

  const opaque = among(OPAQUE, global);
  const isClass = !!global && isGlobalClass(reader, type);
  // A built-in that has arguments and methods holds values that only running it would bring out.
  const hidesValues =
    opaque ??
    (isClass || (isFromLibrary(reader.program, type.getSymbol()) && global.includes('Iterator')));
  if (hidesValues && !args.every(isOpen)) throw cannotCheck(reader, type, HIDDEN);
  if (opaque) return name(`is${opaque}`);
  if (isClass) return globalClassGuard([global]);
  if (type.getCallSignatures().length || type.getConstructSignatures().length)
    return name('isFunction');
  return derivedGuard(reader, type);
}
