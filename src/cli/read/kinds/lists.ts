import { ts } from 'ts-morph';
import { call, helper, list, name, value, type Expression } from '../../model.js';
import { typeArgumentsOf } from '../compiler/types.js';
import { cannotCheck, readAt, type Reader } from '../reader.js';
import { optionalGuard } from './fields.js';

const ANY_ITEM = { any: 'number' };

function tupleGuard(reader: Reader, type: ts.TupleTypeReference): Expression {
  const { elementFlags } = type.target;
  const items = typeArgumentsOf(reader.checker, type).map((item, index) => {
    if (elementFlags[index]! & ts.ElementFlags.Variadic)
      throw cannotCheck(reader, type, 'it spreads a type parameter');
    const step = elementFlags[index]! & ts.ElementFlags.Rest ? ANY_ITEM : index;
    return reader.below(step, () =>
      elementFlags[index]! & ts.ElementFlags.Optional
        ? optionalGuard(reader, item)
        : reader.read(item),
    );
  });
  const at = elementFlags.findIndex((flags) => flags & ts.ElementFlags.Rest);
  if (at < 0) return call('tupleOf', list(items));
  const [first, rest, last] = [list(items.slice(0, at)), items[at]!, items.slice(at + 1)];
  if (!last.length) return call('tupleOf', first, rest);
  const ending = helper('endingWith', value(at), rest, list(last));
  return call('refine', call('tupleOf', first, name('isUnknown')), ending);
}

/** The guard of an array, a tuple, or an interface that extends one. */
export function listGuard(reader: Reader, type: ts.Type): Expression | undefined {
  const { checker } = reader;
  if (checker.isTupleType(type)) return tupleGuard(reader, type as ts.TupleTypeReference);
  const item = checker.isArrayLikeType(type) && type.getNumberIndexType();
  return item ? call('arrayOf', readAt(reader, ANY_ITEM, item)) : undefined;
}
