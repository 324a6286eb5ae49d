import { ts } from 'ts-morph';
import { call, type Expression } from '../model.js';
import { isPublic } from './fields.js';
import { originOf } from './origins.js';
import { cannotCheck, objectFlagsOf, type Reader } from './reader.js';

export const isInstanceType = (type: ts.Type): boolean =>
  !!(objectFlagsOf(type) & (ts.ObjectFlags.Class | ts.ObjectFlags.Reference)) &&
  !!((type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Class);

/** `instanceOf` for a class. One that cannot be imported is left to be checked by its members. */
export function classGuard(reader: Reader, type: ts.Type): Expression | undefined {
  if (!isInstanceType(type)) return undefined;
  const { checker } = reader;
  const origin = originOf(reader.program, type.symbol);
  if (origin) {
    const signatures = checker.getTypeOfSymbol(type.symbol).getConstructSignatures();
    const isSealed = signatures.some(({ declaration }) => declaration && !isPublic(declaration));
    return call('instanceOf', { kind: 'class', origin, isSealed });
  }
  if (type.getProperties().every(({ declarations = [] }) => declarations.every(isPublic)))
    return undefined;
  throw cannotCheck(reader, type, 'the class has private members and is not exported');
}
