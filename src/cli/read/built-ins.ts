import { ts } from 'ts-morph';
import { call, entriesRule, name, value, type Expression, type Name } from '../model.js';
import { originOf } from './origins.js';
import { cannotCheck, isFromLibrary, typeArgumentsOf, type Reader } from './reader.js';

/** The globals whose predicate has their name. The binary ones have arguments that say nothing of their content. */
const BINARY =
  /^((Big)?(Int|Uint|Float)\d+(Clamped)?Array|(Shared)?ArrayBuffer(View)?|DataView|Buffer)$/;
const SAME_NAME =
  /^(Date|RegExp|Error|Function|Promise(Like)?|Weak(Map|Set|Ref)|(Async)?(Iterable|Generator)|Iterator)$/;
const WRAPPER = /^(String|Number|Boolean|BigInt|Symbol)$/;

/** The name of a type that is declared in the global scope. */
export function globalNameOf({ checker }: Reader, type: ts.Type): string | undefined {
  const symbol = type.getSymbol();
  const isGlobal =
    symbol && checker.resolveName(symbol.name, undefined, ts.SymbolFlags.Type, false) === symbol;
  return isGlobal ? symbol.name : undefined;
}

/** Whether the global of a type's name makes its instances, as `URL` does. */
function isGlobalClass({ checker }: Reader, { symbol }: ts.Type): boolean {
  const maker =
    symbol.flags & ts.SymbolFlags.Variable ? checker.getTypeOfSymbol(symbol) : undefined;
  return !!maker?.getConstructSignatures().length;
}

/** The guard of a type that the language or the platform provides. */
export function builtInGuard(reader: Reader, type: ts.Type): Expression | undefined {
  const { checker } = reader;
  const global = globalNameOf(reader, type) ?? '';
  const args = typeArgumentsOf(checker, type);
  if (/^(Readonly)?Map$/.test(global)) return call('mapOf', ...args.map(reader.read));
  if (/^(Readonly)?Set$/.test(global)) return call('setOf', ...args.map(reader.read));
  if (BINARY.test(global)) return name(`is${global}` as Name);
  if (global === 'ArrayLike') {
    // An object guard would refuse the arrays.
    return call(
      'refine',
      call('hasKey', value('length'), name('isNumber')),
      entriesRule(name('isNumericString'), reader.read(args[0]!)),
    );
  }
  if (global === 'Object') return name('isNotNullish');
  if (WRAPPER.test(global))
    return call('isUnion', name(`is${global}` as Name), name(`is${global}Object` as Name));

  const isOpaque = SAME_NAME.test(global) || (global && isGlobalClass(reader, type));
  const OPEN = ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.NonPrimitive;
  // A built-in that has arguments and methods holds values that only running it would bring out.
  const hidesValues =
    isOpaque || (isFromLibrary(reader, type.getSymbol()) && /Iterator/.test(global));
  if (hidesValues && args.some(({ flags }) => !(flags & OPEN)))
    throw cannotCheck(
      reader,
      type,
      'what it holds cannot be seen. Write unknown there, or mark the member @unchecked.',
    );
  if (SAME_NAME.test(global)) return name(`is${global}` as Name);
  if (isOpaque)
    return call('instanceOf', { kind: 'class', origin: originOf(reader.program, type.symbol)! });
  if (type.getCallSignatures().length || type.getConstructSignatures().length)
    return name('isFunction');

  const method = type.getProperty('forEach') ?? type.getProperty('then');
  if (
    isFromLibrary(reader, method) &&
    /^(Readonly)?(Map|Set)$|^Promise/.test(
      (method!.declarations![0]!.parent as ts.InterfaceDeclaration).name?.text ?? '',
    ) &&
    !(type.symbol.flags & ts.SymbolFlags.Class)
  )
    throw cannotCheck(
      reader,
      type,
      'it is derived from a built-in collection or promise. Use an intersection instead.',
    );
  return undefined;
}
