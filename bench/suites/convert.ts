// The same conversions in each library. The inputs are clean, so that the peer's leaves, which
// check less, give the same results.
import { deepStrictEqual } from 'node:assert';
import * as n from 'narrowly';
import * as c from 'narrowly/convert';
import * as v from 'valibot';
import type { Random } from '../workloads/random.js';
import { ownLoop, timeAll, type Timings } from '../timing/time.js';
import { poolOf } from '../workloads/all.js';

type Convert = (value: unknown) => unknown;

const ours =
  (converter: c.Convertible): Convert =>
  (value) =>
    c.convert(value, converter);
const theirs =
  (schema: v.GenericSchema): Convert =>
  (value) =>
    v.parse(schema, value);

const number = v.pipe(v.string(), v.toNumber());
const integer = v.pipe(v.string(), v.toNumber(), v.safeInteger());
const boolean = v.pipe(v.string(), v.parseBoolean());
const date = v.pipe(v.string(), v.toDate());
const text = v.pipe(v.string(), v.trim());

interface Workload {
  readonly make: (r: Random, index?: number) => unknown;
  /** Lays a parsed value out in a way that `JSON.parse` cannot. */
  readonly layOut?: (parsed: unknown) => unknown;
  readonly narrowly: Convert;
  readonly valibot: Convert;
}

/** The five declared keys, spread evenly among so many in all. */
function responseOf(r: Random, width: number): object {
  const entries = Array.from({ length: width }, (_, at): [string, unknown] => [
    `field${at}`,
    r.int(1e3),
  ]);
  const declared = Object.entries({
    id: String(r.int(1e6)),
    name: r.text(),
    active: r.pick(['true', 'false']),
    score: r.int(100),
    owner: r.text(),
  });
  declared.forEach((entry, at) => (entries[Math.floor((at * width) / declared.length)] = entry));
  return Object.fromEntries(entries);
}

const fiveKeysOf = (make: Workload['make']): Workload => ({
  make,
  narrowly: ours(
    c.toObjectOf({
      id: c.toInteger,
      name: n.isString,
      active: c.toBoolean,
      score: n.isNumber,
      owner: n.isString,
    }),
  ),
  valibot: theirs(
    v.object({
      id: integer,
      name: v.string(),
      active: boolean,
      score: v.number(),
      owner: v.string(),
    }),
  ),
});

const WORKLOADS: Record<string, Workload> = {
  query: {
    make: (r) => ({
      q: ` ${r.text()} `,
      page: String(r.int(100)),
      size: r.next() < 0.5 ? String(r.int(100)) : undefined,
      exact: r.pick(['true', 'false']),
      sort: r.pick(['up', 'down']),
      tags: r.list(r.int(4), () => r.text()),
    }),
    narrowly: ours(
      c.toObjectOf({
        q: c.trimmed,
        page: c.toInteger,
        size: c.withDefault(c.toInteger, 20),
        exact: c.toBoolean,
        sort: n.literal('up', 'down'),
        tags: c.toArrayOf(c.toText),
      }),
    ),
    valibot: theirs(
      v.object({
        q: text,
        page: integer,
        size: v.optional(integer, '20'),
        exact: boolean,
        sort: v.picklist(['up', 'down']),
        tags: v.array(v.string()),
      }),
    ),
  },
  response: {
    make: (r) => ({
      id: r.text(),
      createdAt: new Date(r.int(2e9) * 1000).toISOString(),
      lines: r.list(1 + r.int(5), () => ({
        sku: r.text(),
        quantity: r.int(9),
        price: (r.int(1e4) / 100).toFixed(2),
      })),
    }),
    narrowly: ours(
      c.toObjectOf({
        id: n.isString,
        createdAt: c.toDate,
        lines: c.toArrayOf(
          c.toObjectOf({ sku: n.isString, quantity: n.isNumber, price: c.toNumber }),
        ),
      }),
    ),
    valibot: theirs(
      v.object({
        id: v.string(),
        createdAt: date,
        lines: v.array(v.object({ sku: v.string(), quantity: v.number(), price: number })),
      }),
    ),
  },
  numbers: {
    make: (r) => r.list(20, () => String(r.int(1e6) / 100)),
    narrowly: ours(c.toArrayOf(c.toNumber)),
    valibot: theirs(v.array(number)),
  },
  '5 keys of 5': fiveKeysOf((r) => responseOf(r, 5)),
  '5 keys of 40': fiveKeysOf((r) => responseOf(r, 40)),
  '5 keys of 300': fiveKeysOf((r) => responseOf(r, 300)),
  'null prototype': {
    ...fiveKeysOf((r) => responseOf(r, 40)),
    layOut: (parsed) => Object.assign(Object.create(null), parsed),
  },
  'wide and narrow': fiveKeysOf((r, index = 0) => responseOf(r, index % 2 ? 300 : 5)),
};

/** Other shapes run first, so that shared code is as polymorphic as in a real program. */
function warmUp(library: string): void {
  for (let index = 0; index < 36; index++) {
    const [a, b] = [`a${index}`, `b${index}`];
    const convert =
      library === 'narrowly'
        ? ours(
            c.toObjectOf({
              [a]: c.toInteger,
              [b]: c.toArrayOf(index % 2 ? c.trimmed : c.toBoolean),
            }),
          )
        : theirs(v.object({ [a]: integer, [b]: v.array(index % 2 ? text : boolean) }));
    for (let round = 0; round < 1000; round++) convert({ [a]: '1', [b]: ['on'] });
  }
}

export function run(library: 'narrowly' | 'valibot'): Timings {
  warmUp(library);
  return timeAll(
    Object.entries(WORKLOADS).map(([name, workload]) => {
      const pool = poolOf(workload.make).map(workload.layOut ?? ((parsed) => parsed));
      deepStrictEqual(pool.map(workload.narrowly), pool.map(workload.valibot));
      return { name, pool, run: workload[library], loop: ownLoop(), expected: pool.length };
    }),
  );
}
