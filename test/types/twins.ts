// What takes a guard takes a converter too, where that has a meaning.
import * as n from 'narrowly';
import type { Brand, Guard, Infer } from 'narrowly';
import * as c from 'narrowly/convert';
import { a, proved, typeOf } from './exact.js';

const toQuery = c.toObjectOf({
  page: c.withDefault(c.toInteger, 1),
  since: c.toOptional(c.toDate),
  mail: n.isEmail,
});
type Query = { page: number; mail: string; since?: Date | undefined };

typeOf(a<Infer<typeof toQuery>>()).is<Query>();
typeOf(a<Infer<typeof c.toInteger | typeof n.isString>>()).is<number | string>();
export const trim = <C extends c.Convertible<string>>(text: Infer<C>): string => text.trim();

typeOf(proved(n.keyOf(toQuery))).is<'page' | 'mail' | 'since'>();
typeOf(proved(n.keyOf(c.fromJson(toQuery)))).is<'page' | 'mail' | 'since'>();
// @ts-expect-error not an object
n.keyOf(c.toInteger);

const toAgain = c.toObjectOf(n.shapeOf(toQuery));
typeOf(a<Infer<typeof toAgain>>()).is<Query>();
typeOf(a<c.ConverterInput<typeof toAgain>>()).is<c.ConverterInput<typeof toQuery>>();
typeOf(c.convert('1', n.shapeOf(c.fromForm(toQuery)).page)).is<number>();
// @ts-expect-error a converter is no function
n.shapeOf(toQuery).page(1);
// @ts-expect-error its rule may read any key
n.shapeOf(c.pipe(toQuery, ({ page }) => page > 0));
// @ts-expect-error each member has a shape
n.shapeOf(c.toUnion(toQuery, c.toObjectOf({ id: c.toText })));

const toId = n.brand(c.toInteger, 'Id');
typeOf(c.convert('1', toId)).is<Brand<number, 'Id'>>();
typeOf(a<c.ConverterInput<typeof toId>>()).is<c.ConverterInput<typeof c.toInteger>>();
const toOwner = c.toObjectOf({ id: n.brand(c.toOptional(c.toInteger), 'Id') });
typeOf(a<Infer<typeof toOwner>>()).is<{ id?: Brand<number, 'Id'> | undefined }>();
typeOf(c.convert('', n.brand(c.pipe(c.trimmed, n.isEmail), 'Mail'))).is<Brand<string, 'Mail'>>();
export const idOf = <C extends c.Convertible<string>>(to: C) => n.brand(to, 'Id');
export const withId = <C extends c.Convertible>(to: C) => c.toObjectOf({ id: n.brand(to, 'Id') });
typeOf(proved(idOf(n.isUuid))).is<Brand<string, 'Id'>>();
typeOf(c.convert('', withId(c.toInteger))).is<{ id: Brand<number, 'Id'> }>();
typeOf(c.convert('', idOf(c.toText))).is<Brand<string, 'Id'>>();
// @ts-expect-error a converter stays one
toId satisfies Guard<number>;
// @ts-expect-error a rule is neither
n.brand(n.minLength(1), 'Text');
