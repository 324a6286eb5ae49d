import { ts } from 'ts-morph';
import { call, name, type Expression, type Origin } from '../../model.js';
import { isPublic } from '../compiler/declarations.js';
import { objectFlagsOf } from '../compiler/types.js';
import type { Reader } from '../reader.js';
import { globalClassGuard, lookedUpGuard } from './built-ins.js';

export const isInstanceType = (type: ts.Type): boolean =>
  !!(objectFlagsOf(type) & (ts.ObjectFlags.Class | ts.ObjectFlags.Reference)) &&
  !!((type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Class);

/** A package may list classes in a namespace only for their types, and its declarations do not tell. */
const mayBeMissing = ({ declarations = [] }: ts.Symbol, { file, path }: Origin): boolean =>
  file !== undefined &&
  path.length > 1 &&
  declarations.some((node) => node.getSourceFile().isDeclarationFile);

/** Whether `instanceof` is sure to be run for a type, and so vouches for its methods. */
export function isVouchedFor(reader: Reader, type: ts.Type): boolean {
  const origin = isInstanceType(type) && reader.locate(type.symbol, 'value');
  return !!origin && !mayBeMissing(type.symbol, origin);
}

/** `instanceOf` for a class. One that cannot be imported is left to be checked by its members. */
export function classGuard(reader: Reader, type: ts.Type): Expression | undefined {
  if (!isInstanceType(type)) return undefined;
  const { symbol } = type;
  const origin = reader.locate(symbol, 'value');
  const isAllPublic = type
    .getProperties()
    .every(({ declarations = [] }) => declarations.every(isPublic));
  if (origin) {
    if (origin.file === undefined) return globalClassGuard(origin.path);
    if (!mayBeMissing(symbol, origin)) return call('instanceOf', { kind: 'class', origin });
    if (!isAllPublic) reader.noteGap('the private members of a class that is only declared');
    return lookedUpGuard(origin, name('isObject'));
  }
  if (!isAllPublic) {
    reader.noteGap(`the private members of ${symbol.name}`);
    reader.warn(
      symbol.declarations![0]!,
      `the class ${symbol.name} cannot be imported, so any object with its public members passes for one`,
    );
  }
  return undefined;
}
