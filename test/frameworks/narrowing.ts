// The remedies in docs/narrowing.md that need another library, or a compiler after 5.4.
import { isArray, isEmail, isMap } from 'narrowly';
import { match, P } from 'ts-pattern';
import { expectTypeOf } from 'vitest';

declare const text: string;
declare const items: (number[] | Map<string, 1> | string)[];

// This is the limit: it compiles, and throws on any other string.
export const unsound = () => match(text).with(P.when(isEmail), String).exhaustive();

const isAddress = P.when((value): boolean => isEmail(value));
// @ts-expect-error other strings are left
export const sound = () => match(text).with(isAddress, String).exhaustive();

expectTypeOf(items.filter((item) => isArray(item))).toEqualTypeOf<number[][]>();
expectTypeOf(items.filter((item) => isMap(item))).toEqualTypeOf<Map<string, 1>[]>();
