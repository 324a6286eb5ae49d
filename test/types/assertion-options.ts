import * as n from 'narrowly';
import { german } from 'narrowly/messages';
import { typeOf } from './exact.js';

export function options(port: unknown, list: readonly 1[] | 1, name: string | undefined) {
  n.assertIsInteger(port, { label: 'port' });
  typeOf(port).is<number>();
  n.assertIsArray(list, { label: 'list', message: german });
  n.assertIsDefined(name, { message: (issue: n.Issue) => issue.expected });
  // @ts-expect-error not a message
  n.assertIsString(name, { message: 1 });
  // @ts-expect-error no such option
  n.assertIsString(name, { lable: 'name' });
}
