// The way back, beside zod's codecs. Both check the value, and give the same input for it.
import { deepStrictEqual } from 'node:assert';
import * as n from 'narrowly';
import * as c from 'narrowly/convert';
import * as z from 'zod';
import { keepResults, ownLoop, timeAll, type Timings } from '../timing/time.js';
import { poolOf } from '../workloads/all.js';
import type { Random } from '../workloads/random.js';

// The text side of a codec is a bare string, which spares zod a format check that ours has no need of.
const date = z.codec(z.string(), z.date(), {
  decode: (text) => new Date(text),
  encode: (value) => value.toISOString(),
});
const bigint = z.codec(z.string(), z.bigint(), { decode: BigInt, encode: String });

const fromCents = (cents: number): number => cents / 100;
const toCents = (amount: number): number => Math.round(amount * 100);

const momentOf = (r: Random): string => new Date(r.int(2e9) * 1000 + r.int(1000)).toISOString();

interface Workload {
  /** Makes an input, whose converted value is what is encoded. */
  readonly make: (r: Random) => unknown;
  readonly narrowly: c.Convertible;
  readonly zod: z.ZodType;
}

const toComment: c.Convertible = c.toObjectOf({
  text: n.isString,
  at: c.toDate,
  replies: c.toArrayOf(c.toLazy(() => toComment)),
});
const comment: z.ZodType = z.object({
  text: z.string(),
  at: date,
  replies: z.array(z.lazy(() => comment)),
});
const commentOf = (r: Random, depth: number): object => ({
  text: r.text(),
  at: momentOf(r),
  replies: r.list(depth && r.int(4), () => commentOf(r, depth - 1)),
});

const WORKLOADS: Record<string, Workload> = {
  date: { make: momentOf, narrowly: c.toDate, zod: date },
  invoice: {
    make: (r) => ({
      id: String(r.int(1e9)),
      issued: momentOf(r),
      paid: r.next() < 0.5 ? momentOf(r) : null,
      currency: r.pick(['EUR', 'USD']),
      lines: r.list(1 + r.int(5), () => ({
        sku: r.text(),
        quantity: 1 + r.int(9),
        price: r.int(1e4),
      })),
    }),
    narrowly: c.toObjectOf({
      id: c.toBigInt,
      issued: c.toDate,
      paid: c.toNullable(c.toDate),
      currency: n.literal('EUR', 'USD'),
      lines: c.toArrayOf(
        c.toObjectOf({
          sku: n.isString,
          quantity: c.pipe(c.toInteger, n.atLeast(1)),
          price: c.transform(c.toInteger, fromCents, toCents),
        }),
      ),
    }),
    zod: z.object({
      id: bigint,
      issued: date,
      paid: date.nullable(),
      currency: z.enum(['EUR', 'USD']),
      lines: z.array(
        z.object({
          sku: z.string(),
          quantity: z.int().min(1),
          price: z.codec(z.int(), z.number(), { decode: fromCents, encode: toCents }),
        }),
      ),
    }),
  },
  'nothing to change': {
    make: (r) => ({
      name: r.text(),
      score: r.next(),
      active: r.next() < 0.5,
      nick: r.next() < 0.5 ? r.text() : undefined,
      tags: r.list(r.int(4), () => r.text()),
    }),
    narrowly: c.toObjectOf({
      name: c.toText,
      score: c.toNumber,
      active: c.toBoolean,
      nick: c.toOptional(c.toText),
      tags: c.toArrayOf(c.toText),
    }),
    zod: z.object({
      name: z.string(),
      score: z.number(),
      active: z.boolean(),
      nick: z.string().optional(),
      tags: z.array(z.string()),
    }),
  },
  'tagged events': {
    make: (r) =>
      r.pick([
        { type: 'opened', at: momentOf(r) },
        { type: 'paid', cents: String(r.int(1e6)) },
        { type: 'noted', note: r.text() },
      ]),
    narrowly: c.toUnion(
      c.toObjectOf({ type: n.literal('opened'), at: c.toDate }),
      c.toObjectOf({ type: n.literal('paid'), cents: c.toBigInt }),
      c.toObjectOf({ type: n.literal('noted'), note: n.isString }),
    ),
    zod: z.discriminatedUnion('type', [
      z.object({ type: z.literal('opened'), at: date }),
      z.object({ type: z.literal('paid'), cents: bigint }),
      z.object({ type: z.literal('noted'), note: z.string() }),
    ]),
  },
  'record of bigints': {
    make: (r) => Object.fromEntries(r.list(10, () => [`k${r.text()}`, String(r.int(1e9))])),
    narrowly: c.toRecordOf(n.isString, c.toBigInt),
    zod: z.record(z.string(), bigint),
  },
  'tree of comments': { make: (r) => commentOf(r, 3), narrowly: toComment, zod: comment },
};

type Library = 'narrowly' | 'zod';

const encoderOf = (
  library: Library,
  { narrowly, zod }: Omit<Workload, 'make'>,
): ((value: unknown) => unknown) =>
  library === 'narrowly' ? (value) => c.encode(value, narrowly) : (value) => z.encode(zod, value);

/** Other shapes run first, so that shared code is as polymorphic as in a real program. */
function warmUp(library: Library): void {
  for (let index = 0; index < 36; index++) {
    const [a, b] = [`a${index}`, `b${index}`];
    const encode = encoderOf(library, {
      narrowly: c.toObjectOf({
        [a]: c.toBigInt,
        [b]: c.toArrayOf(index % 2 ? c.toText : n.isString),
      }),
      zod: z.object({ [a]: bigint, [b]: z.array(z.string()) }),
    });
    for (let round = 0; round < 1000; round++) encode({ [a]: 1n, [b]: ['on'] });
  }
}

export function run(library: Library): Timings {
  warmUp(library);
  return timeAll(
    Object.entries(WORKLOADS).map(([name, workload]) => {
      const inputs = poolOf(workload.make);
      const pool = inputs.map((input) => c.convert(input, workload.narrowly));
      const encode = encoderOf(library, workload);
      deepStrictEqual(pool.map(encode), inputs);
      return { name, pool, run: encode, loop: ownLoop(keepResults), expected: pool.length };
    }),
  );
}
