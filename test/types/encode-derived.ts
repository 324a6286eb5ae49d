import * as n from 'narrowly';
import * as c from 'narrowly/convert';
import { a, typeOf } from './exact.js';

const encoded = <C extends c.Convertible>(_: C) => a<c.Encoded<C>>();
const toOrder = c.toObjectOf({ id: c.toBigInt, paid: c.toOptional(c.toDate) });

typeOf(encoded(n.pick(toOrder, ['id']))).is<{ id: string }>();
typeOf(encoded(n.omit(toOrder, ['id']))).is<{ paid?: string | undefined }>();
typeOf(encoded(n.partial(toOrder))).is<{ id?: string | undefined; paid?: string | undefined }>();
typeOf(encoded(n.exactPartial(n.pick(toOrder, ['id'])))).is<{ id?: string }>();
typeOf(encoded(n.required(toOrder))).is<{ id: string; paid: string }>();
typeOf(encoded(n.extend(toOrder, { paid: c.toBoolean, due: c.toOptional(c.toDate) }))).is<{
  id: string;
  paid: boolean;
  due?: string | undefined;
}>();
typeOf(encoded(n.extend(toOrder, c.toObjectOf({ paid: c.toDate })))).is<{
  id: string;
  paid: string;
}>();
typeOf(encoded(n.pick(c.fromForm(toOrder), ['id']))).is<{ id: string }>();
typeOf(encoded(n.pick(c.fromJson(toOrder), ['id']))).is<string>();
typeOf(encoded(n.brand(c.toBigInt, 'Id'))).is<string>();
typeOf(encoded(n.shapeOf(toOrder).id)).is<string>();
