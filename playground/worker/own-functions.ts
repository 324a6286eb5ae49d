// The package takes any truthy answer for a pass, since the compiler has seen to it that a predicate
// gives a boolean. Here no compiler has, so the reader's functions are held to that as they run.
import { isPromiseLike, type Guard } from 'narrowly';
import type { Swap } from './library.js';
import { isFromLibrary } from './recorder.js';

type Own = (value: unknown) => unknown;

/** The fields of a node that hold guards, rules or converters. */
const PART_FIELDS = ['guard', 'guards', 'key', 'rest', 'rules', 'test', 'inner', 'parts'];

const PREDICATE_FOR: Readonly<Record<string, string>> = { Object: 'isObject or objectOf' };
const HAS_PREDICATE = /^(String|Number|Boolean|BigInt|Symbol|Array|Date|Function|Map|Set|RegExp)$/;

/** Guards and converters that have been searched, and functions that are held to booleans already. */
const vetted = new WeakSet<object>();

function kindOf(answer: unknown): string {
  if (answer === undefined || answer === null) return String(answer);
  if (isPromiseLike(answer)) return 'a promise';
  if (Array.isArray(answer)) return 'an array';
  return typeof answer === 'object' ? 'an object' : `a ${typeof answer}`;
}

/** As in other libraries' schemas, where `String` stands for any string. */
const isConstructor = (own: Own): boolean =>
  /^class\b/.test(Function.prototype.toString.call(own)) ||
  (/^[A-Z]/.test(own.name) && Reflect.get(globalThis, own.name) === own);

function refuseConstructors(functions: readonly Own[]): void {
  const names = functions.filter(isConstructor).map(({ name }) => name);
  if (!names.length) return;
  const guards = names.map((name) =>
    HAS_PREDICATE.test(name) ? `is${name}` : (PREDICATE_FOR[name] ?? `instanceOf(${name})`),
  );
  const list = new Intl.ListFormat('en');
  const are = names.length > 1 ? 'are not guards' : 'is not a guard';
  throw new Error(`${list.format(names)} ${are}. Use ${list.format(guards)}`);
}

function demandingBoolean(own: Own): (value: unknown) => boolean {
  function check(value: unknown): boolean {
    const answer = own(value);
    if (typeof answer === 'boolean') return answer;
    const advice = isPromiseLike(answer) ? '. Put an async check into a pipe, with checkAsync' : '';
    throw new Error(
      `${own.name || 'a function'} gave ${kindOf(answer)}, where a guard gives true or false${advice}`,
    );
  }
  vetted.add(check);
  return Object.defineProperty(check, 'name', { value: own.name });
}

/** A function of the reader's own as a guard. */
export function asGuard(own: Own): Guard<unknown> {
  refuseConstructors([own]);
  return demandingBoolean(own) as Guard<unknown>;
}

/** The functions with no node that a new guard or converter takes for guards or rules. */
function ownFunctionsIn(made: object): Own[] {
  const found: Own[] = [];
  const todo: unknown[] = [made];
  for (const part of todo) {
    if (!isFromLibrary(part)) {
      if (typeof part === 'function' && !vetted.has(part)) found.push(part as Own);
    } else if (!vetted.has(part as object)) {
      vetted.add(part as object);
      const node = Reflect.get(part as object, '~node') ?? {};
      for (const field of PART_FIELDS) for (const inner of [node[field]].flat()) todo.push(inner);
    }
  }
  return [...new Set(found)];
}

/** An argument with these functions replaced, be it one of them, a list or a shape. */
function withChecks(argument: unknown, checks: ReadonlyMap<unknown, Own>): unknown {
  const checked = (value: unknown): unknown => checks.get(value) ?? value;
  if (Array.isArray(argument)) return argument.map(checked);
  if (typeof argument !== 'object' || !argument) return checked(argument);
  const fields = Reflect.ownKeys(argument).map((key) => [key, Reflect.get(argument, key)]);
  if (!fields.some(([, value]) => checks.has(value))) return argument;
  return Object.fromEntries(fields.map(([key, value]) => [key, checked(value)]));
}

/**
 * Only the node that a call makes tells which arguments were guards, and which were, say, a default.
 * So a call that took a function of the reader's for a guard is made once more, with that checked.
 */
function watched(name: string, make: (...args: unknown[]) => unknown): unknown {
  return new Proxy(make, {
    apply(_, self, args: unknown[]) {
      const made = make.apply(self, args);
      const functions = isFromLibrary(made) ? ownFunctionsIn(made as object) : [];
      if (!functions.length) return made;
      // As a rule, `Boolean` asks for a truthy value.
      const takesRules = (name === 'refine' || name === 'pipe') && args[0] !== Boolean;
      refuseConstructors(functions.filter((own) => !takesRules || own !== Boolean));
      const checks = new Map(functions.map((own) => [own, demandingBoolean(own)]));
      return make.apply(
        self,
        args.map((argument) => withChecks(argument, checks)),
      );
    },
  });
}

const watchers = new Map<unknown, unknown>();

/** Gives the code the package's functions, such that they check each predicate that it passes them. */
export const withOwnFunctionsChecked: Swap = (name, value) => {
  if (typeof value !== 'function' || isFromLibrary(value) || /^[A-Z]/.test(name)) return value;
  if (!watchers.has(value)) watchers.set(value, watched(name, value as () => unknown));
  return watchers.get(value);
};
