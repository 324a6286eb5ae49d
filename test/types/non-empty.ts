import * as n from 'narrowly';
import { arrayOf, isIntersection, isNonEmptyArray, refine, type Guard } from 'narrowly';
import * as c from 'narrowly/convert';
import { a, proved, typeOf } from './exact.js';

type Row = { id: number };
type Rows = [Row, ...Row[]];
const isRows = arrayOf(n.objectOf({ id: n.isInteger }));

typeOf(proved(refine(isRows, isNonEmptyArray))).is<Rows>();
typeOf(proved(refine(isNonEmptyArray, isRows))).is<Rows>();
typeOf(proved(refine(n.nullable(isRows), isNonEmptyArray))).is<Rows>();
typeOf(proved(refine(n.readonly(isRows), isNonEmptyArray))).is<Readonly<Rows>>();
typeOf(proved(isIntersection(isRows, isNonEmptyArray))).is<Rows>();
typeOf(proved(isIntersection(isNonEmptyArray, isRows))).is<Rows>();
typeOf(c.convert([], c.pipe(isRows, isNonEmptyArray))).is<Rows>();
typeOf(c.convert([], c.pipe(c.toArrayOf(c.toText), isNonEmptyArray))).is<[string, ...string[]]>();
n.match(a<Row[] | null>()).when(isNonEmptyArray, (rows) => typeOf(rows).is<Rows>());

typeOf(proved(refine(isRows, n.withMessage(isNonEmptyArray, 'Add'), n.maxLength(9)))).is<Rows>();
typeOf(proved(refine(isRows, n.withPath(isNonEmptyArray, [0])))).is<Rows>();
typeOf(proved(refine(isRows, n.described(isNonEmptyArray, 'Rows')))).is<Rows>();
typeOf(proved(refine(n.nullable(isRows), n.withMessage(n.isNotNull, 'Add')))).is<Row[]>();

const page = proved(refine(n.brand(isRows, 'Page'), isNonEmptyArray));
page satisfies n.Brand<Row[], 'Page'>;
typeOf(page[0]).is<Row>();

export const first = <T>(item: Guard<T>): T[] => [
  proved(refine(arrayOf(item), isNonEmptyArray))[0],
  proved(isIntersection(arrayOf(item), isNonEmptyArray))[0],
];

// A guard for a list passes for that of a wider one.
isRows satisfies n.ArrayGuard<unknown>;
arrayOf(n.isString) satisfies ReturnType<typeof arrayOf>;
n.setOf(n.isString) satisfies ReturnType<typeof n.setOf>;
// @ts-expect-error but not for that of another
arrayOf(n.isString) satisfies n.ArrayGuard<number>;
// @ts-expect-error nor of a narrower one
n.isArray satisfies n.ArrayGuard<string>;
