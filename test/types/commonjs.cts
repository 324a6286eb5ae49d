import { isString, objectOf } from 'narrowly';
import 'narrowly/register-global';

export const name = (x: unknown): string =>
  objectOf({ name: isString })(x) ? x.name : getTypeOf(x);
