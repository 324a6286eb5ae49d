import { type } from 'narrowly/as-object';
import 'narrowly/register-global';
import { typeOf } from './exact.js';

export function narrow(x: unknown, y: unknown, z: unknown) {
  if (type.isString(x)) typeOf(x).is<string>();
  if (areNumbers(x)) typeOf(x).is<number[]>();
  assertIsDate(y);
  typeOf(y).is<Date>();
  type.assertIsString(z);
  typeOf(z).is<string>();
  typeOf(isNaN).is<(number: number) => boolean>();
  if (Narrowly.isNaN(x)) x satisfies number;
}
