import { GuardError } from '../../core/guard-error.js';
import type { RuleNode } from '../../core/internal/node.js';
import { globalNamed } from '../../predicates/internal/built-in.js';

const TEXTS =
  'a,,A,1,true,user@example.com,https://example.com,2000-01-01,00:00:00Z,2000-01-01T00:00:00Z,192.0.2.1,::1,00000000-0000-4000-8000-000000000000';
const PATIENCE = 50;

const upTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index);

/** The operands of the rules with a name that matches. */
export const operandsOf = <T>(rules: readonly RuleNode[], name: RegExp): T[] =>
  rules.filter((rule) => name.test(rule.name)).map((rule) => rule.operand as T);

/** Values near the bounds and on the steps of some rules. */
function* numbersFor(rules: readonly RuleNode[], variety: number): Generator<unknown> {
  const bounds = operandsOf<number | bigint | Date>(rules, /^at|Than/);
  const steps = [...operandsOf<number | bigint>(rules, /^multiple/).map(Number), 1, 0.5];
  const finite = bounds.map(Number).filter(Number.isFinite);
  for (const bound of bounds)
    if (typeof bound === 'bigint') yield* [bound, bound + BigInt(1), bound - BigInt(1)];
  for (const from of [...finite, 0]) {
    for (const step of steps) {
      for (const count of upTo(variety).flatMap((index) => [index, -index - 1])) {
        // Rounding takes the noise off a decimal step.
        const number = Number(((Math.ceil(from / step) + count) * step).toPrecision(15));
        yield number;
        if (Number.isInteger(number)) yield* [BigInt(number), new Date(number)];
      }
    }
    for (const to of finite) yield from / 2 + to / 2;
  }
}

function* textsFor(rules: readonly RuleNode[], variety: number): Generator<string> {
  const length = Math.max(0, ...operandsOf<number>(rules, /^(min|exact)L/));
  const [start, middle, end] = [/^starts/, /^includes/, /^ends/].map((name) =>
    operandsOf<string>(rules, name).join(''),
  ) as [string, string, string];
  for (const text of [...TEXTS.split(','), ...upTo(variety).map((index) => index.toString(36))]) {
    const core = text + middle + end;
    yield start + core.padStart(length - start.length, text[0] ?? 'a');
    yield start + (text + middle).padEnd(length - start.length - end.length, 'a') + end;
  }
}

/** The built-in that a predicate is named after. */
function builtIn(name: string): unknown {
  const type = globalNamed<{ new (argument?: unknown): unknown; alloc?(size: number): unknown }>(
    name,
  );
  if (name === 'Promise') return Promise.resolve();
  return (
    type?.alloc?.(0) ??
    (type &&
      new type(
        name === 'DataView'
          ? new ArrayBuffer(0)
          : name === 'WeakRef'
            ? type
            : name === 'Date'
              ? 0
              : undefined,
      ))
  );
}

/** Values to try where a guard has no parts, with enough of them to make `count` distinct items. */
export function* stock(
  names: readonly string[],
  rules: readonly RuleNode[],
  count: number,
): Generator<unknown> {
  yield* textsFor(rules, count);
  yield* numbersFor(rules, count + PATIENCE);
  const primitives = [true, false, NaN, Symbol(), BigInt(0), 'a', 0];
  yield* [...primitives, {}, [], null, undefined];
  for (const name of names) if (/^[A-Z]\w*[a-z]$/.test(name)) yield builtIn(name);
  if (!names.length) return;
  /* eslint-disable prefer-rest-params -- these exist to be of their kind */
  const makers = [
    function (): IArguments {
      return arguments;
    },
    async () => {},
    function* () {},
    async function* () {},
  ];
  /* eslint-enable prefer-rest-params */
  yield* [
    ...makers,
    ...makers.map((make) => make()),
    ...primitives.map((primitive) => Object(primitive) as object),
    class {},
    new GuardError([]),
    new Uint8Array(),
    new ArrayBuffer(0),
    new Map().keys(),
    new Set().keys(),
    { pipe() {}, on() {} },
  ];
}
