import { isEmail, isInteger, isNumber, isString, objectOf, optional, parse } from 'narrowly';
import {
  checked,
  checkedField,
  checkedObject,
  guardOfClass,
  type CheckedFieldDecorator,
} from 'narrowly/contracts';
import { a, proved, typeOf } from './exact.js';

declare function pad(text: string, width?: number, ...fills: string[]): string;
declare function load(id: number): Promise<string>;
declare function first<T>(this: Date, list: T[]): T;

typeOf(
  checked(pad, { args: [isString, optional(isInteger)], rest: isString, returns: isString }),
).is<typeof pad>();
typeOf(checked(first, {})).is<typeof first>();
checked(pad, { args: [isString] });
checked(load, { args: [isInteger], resolves: isString });
// @ts-expect-error the wrong type
checked(pad, { args: [isNumber] });
// @ts-expect-error the parameter is optional
checked(pad, { args: [isString, isNumber] });
// @ts-expect-error the parameter is required
checked(load, { args: [optional(isNumber)] });
// @ts-expect-error too few
checked(load, { args: [] });
// @ts-expect-error too many
checked(load, { args: [isNumber, isNumber] });
// @ts-expect-error the wrong rest
checked(pad, { rest: isNumber });
// @ts-expect-error no rest
checked(load, { rest: isNumber });
// @ts-expect-error it returns a promise
checked(load, { returns: isString });
// @ts-expect-error it returns no promise
checked(pad, { resolves: isString });
// @ts-expect-error the wrong value
checked(load, { resolves: isNumber });

interface Store {
  size: number;
  load: typeof load;
  pad: typeof pad;
}
const store = checkedObject(
  a<Store>(),
  { load: { args: [isNumber] } },
  {
    around: (call) => (call.method === 'load' ? call.proceed([call.args[0] + 1]) : call.proceed()),
  },
);
typeOf(store).is<Store>();
// @ts-expect-error not a method
checkedObject(store, { size: {} });
// @ts-expect-error the wrong type
checkedObject(store, { load: { args: [isString] } });

declare class User {
  id: number;
  nick?: string;
  save(): void;
}
typeOf(proved(guardOfClass(User))).is<{ id: number; nick?: string }>();

const user = a<User | string>();
if (!guardOfClass(User)(user)) typeOf(user).is<User | string>();
const data = a<{ id: number } | string>();
if (!guardOfClass(User)(data)) typeOf(data).is<{ id: number } | string>();
typeOf(parse(data, guardOfClass(User))).is<{ id: number; nick?: string }>();

// A guard that refuses some values fits where its plain type does, and nowhere else.
typeOf(checkedField(isEmail)).is<CheckedFieldDecorator<string>>();
typeOf(checkedField(objectOf({ id: isInteger }))).is<CheckedFieldDecorator<{ id: number }>>();
checked(pad, { args: [isEmail, optional(isInteger)], rest: isEmail, returns: isEmail });
// @ts-expect-error the wrong type
checked(load, { args: [isEmail] });
// @ts-expect-error the parameter is optional
checked(pad, { args: [isEmail, isInteger] });
