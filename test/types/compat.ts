import * as c from 'narrowly/compat/type-check';
import * as p from 'narrowly/compat/type-predicates';
import { isNumber, isString } from 'narrowly/compat/type-predicates';
import { a, proved, typeOf } from './exact.js';

const u = (): unknown => null;
let x = u();
if (p.isArray<string>(x)) typeOf(x).is<string[]>();
if (p.isArray(x, { valueValidator: isNumber })) typeOf(x).is<number[]>();
if (p.isSet<1>(x, { valueValidator: (item) => item === 1 })) typeOf(x).is<Set<1>>();
if (p.isMap<number>(x, { valueValidator: isNumber })) typeOf(x).is<Map<unknown, number>>();
if (p.isMap<string>(x, { keyValidator: isString })) typeOf(x).is<Map<string, unknown>>();
if (p.isRecord<string, number>(x, { keyValidator: isString, valueValidator: isNumber }))
  typeOf(x).is<Record<string, number>>();
if (p.isArray<object>(x, { valueValidator: p.isSet })) typeOf(x).is<object[]>();
if (p.isPromise<1>(x)) typeOf(x).is<Promise<1>>();
if (p.isGenerator<1, 2, 3>(x)) typeOf(x).is<Generator<1, 2, 3>>();
p.assertIsArray<number>(x, { valueValidator: (item) => item === 1, message: 'No' });
typeOf(x).is<number[]>();

typeOf(proved(p.isUnion<string | number>(isString, isNumber))).is<string | number>();
typeOf(proved(p.isUnion(isString, isNumber))).is<string | number>();
typeOf(proved(p.createTypeGuard<string[]>(p.isArray, { valueValidator: isString }))).is<string[]>();
typeOf(a<unknown[]>().filter(p.isArray)).is<unknown[][]>();
typeOf(a<unknown[]>().filter(p.isMap)).is<Map<unknown, unknown>[]>();
typeOf(a<unknown[]>().filter(p.isObject)).is<object[]>();
typeOf(a<(string | undefined)[]>().filter(p.isDefined)).is<string[]>();
const guard: p.TypeGuard<string> = isString;
const assertion: p.TypeAssertion<string, p.ErrorMessage> = p.createTypeAssertion(isString);

const either = a<Date | string>();
if (p.isObject(either)) typeOf(either).is<Date>();
else typeOf(either).is<string>();

x = u();
if (c.isOfType(x, 'weakmap')) x.has({});
if (c.isOneOfType(x, ['string', 'array'])) typeOf(x.length).is<number>();
if (c.type.areStrings(x)) typeOf(x[0]).is<string | undefined>();
const names: [c.DataType, c.Primitive, c.NonPrimitive, c.NumericType] = [
  c.getTypeOf(x),
  'nan',
  'regExp',
  'float',
];
const list = a<string[] | null>();
if (!c.areStrings(list)) typeOf(list).is<string[] | null>();
