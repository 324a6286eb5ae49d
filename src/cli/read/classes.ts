import { ts } from 'ts-morph';
import { call, type Expression } from '../model.js';
import { globalClassGuard } from './built-ins.js';
import { isPublic, objectFlagsOf, type Reader } from './reader.js';

export const isInstanceType = (type: ts.Type): boolean =>
  !!(objectFlagsOf(type) & (ts.ObjectFlags.Class | ts.ObjectFlags.Reference)) &&
  !!((type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Class);

/** `instanceOf` for a class. One that cannot be imported is left to be checked by its members. */
export function classGuard(reader: Reader, type: ts.Type): Expression | undefined {
  if (!isInstanceType(type)) return undefined;
  const { symbol } = type;
  const origin = reader.locate(symbol, 'value');
  if (origin) {
    if (origin.file === undefined) return globalClassGuard(origin.path);
    return call('instanceOf', { kind: 'class', origin });
  }
  if (!type.getProperties().every(({ declarations = [] }) => declarations.every(isPublic))) {
    reader.noteGap(`the private members of ${symbol.name}`);
    reader.warn(
      symbol.declarations![0]!,
      `the class ${symbol.name} cannot be imported, so any object with its public members passes for one`,
    );
  }
  return undefined;
}
