import type { Schema } from './kit.js';
import { Random } from './random.js';

export interface Workload {
  readonly schema: Schema;
  readonly make: (random: Random) => unknown;
  readonly passes: boolean;
}

const POOL_SIZE = 256;
const KEY_ORDERS = 8;
const STATUSES = ['draft', 'placed', 'paid', 'shipped', 'cancelled'];
const CURRENCIES = ['EUR', 'USD', 'JPY'];
export const EVENTS =
  'click scroll keydown keyup focus blur submit reset load unload resize drag drop copy paste select'.split(
    ' ',
  );

const flatSchema =
  (strict: boolean): Schema =>
  (k) =>
    k.object(
      {
        id: k.number,
        balance: k.number,
        visits: k.number,
        name: k.string,
        bio: k.string,
        active: k.boolean,
        address: k.object({ city: k.string, zip: k.number, verified: k.boolean }, strict),
      },
      strict,
    );

const makeFlat = (r: Random): unknown => ({
  id: r.int(1e6),
  balance: r.next() * 1000 - 500,
  visits: r.int(100),
  name: r.text(),
  bio: r.text() + r.text(),
  active: r.next() < 0.5,
  address: { city: r.text(), zip: r.int(1e5), verified: r.next() < 0.5 },
});

const orderSchema: Schema = (k) =>
  k.object({
    id: k.string,
    status: k.literal(...STATUSES),
    currency: k.literal(...CURRENCIES),
    customer: k.object({ id: k.number, name: k.string, 'phone?': k.string }),
    'coupon?': k.string,
    lines: k.array(
      k.object({ sku: k.string, quantity: k.number, price: k.number, 'note?': k.string }),
    ),
    total: k.number,
  });

const sometimes = (r: Random): string | undefined => (r.next() < 0.5 ? r.text() : undefined);

const makeOrder = (r: Random): object => ({
  id: r.text(),
  status: r.pick(STATUSES),
  currency: r.pick(CURRENCIES),
  customer: { id: r.int(1e6), name: r.text(), phone: sometimes(r) },
  coupon: sometimes(r),
  lines: r.list(1 + r.int(7), () => ({
    sku: r.text(),
    quantity: 1 + r.int(9),
    price: r.int(1e4) / 100,
    note: sometimes(r),
  })),
  total: r.int(1e5) / 100,
});

const IN_ORDER: Record<string, Workload> = {
  flat: { schema: flatSchema(false), make: makeFlat, passes: true },
  strict: { schema: flatSchema(true), make: makeFlat, passes: true },
  order: { schema: orderSchema, make: makeOrder, passes: true },
  union: {
    schema: (k) =>
      k.tagged(
        'type',
        EVENTS.map((type) =>
          k.object({
            type: k.literal(type),
            at: k.number,
            target: k.string,
            [`${type}Count`]: k.number,
          }),
        ),
      ),
    make: (r) => {
      const type = r.pick(EVENTS);
      return { type, at: r.int(1e9), target: r.text(), [`${type}Count`]: r.int(10) };
    },
    passes: true,
  },
  numbers: {
    schema: (k) => k.object({ scores: k.record(k.number), grid: k.array(k.array(k.number)) }),
    make: (r) => ({
      scores: Object.fromEntries(
        EVENTS.slice(r.int(8))
          .slice(0, 8)
          .map((key) => [key, r.int(100)]),
      ),
      grid: r.list(4, () => r.list(8, () => r.next())),
    }),
    passes: true,
  },
  'late failure': {
    schema: orderSchema,
    make: (r) => ({ ...makeOrder(r), total: r.text() }),
    passes: false,
  },
};

/** The same data as if from several producers, each with a key order of its own. */
function shuffled({ schema, make, passes }: Workload): Workload {
  const reorder = (value: unknown, producer: number): unknown => {
    if (Array.isArray(value)) return value.map((item) => reorder(item, producer));
    if (typeof value !== 'object' || value === null) return value;
    const entries = new Random(7919 * (producer + 1) ** 3).shuffled(Object.entries(value));
    return Object.fromEntries(entries.map(([key, item]) => [key, reorder(item, producer)]));
  };
  return { schema, passes, make: (r) => reorder(make(r), r.int(KEY_ORDERS)) };
}

export const IN_ORDER_NAMES: readonly string[] = Object.keys(IN_ORDER);

export const WORKLOADS: Record<string, Workload> = {
  ...IN_ORDER,
  ...Object.fromEntries(
    Object.entries(IN_ORDER).map(([name, workload]) => [`${name}, shuffled`, shuffled(workload)]),
  ),
};

/** Distinct values, as `JSON.parse` lays them out. */
export function poolOf(make: Workload['make'], size = POOL_SIZE): unknown[] {
  const random = new Random(1);
  return random.list(size, () => JSON.parse(JSON.stringify(make(random))) as unknown);
}

/** Unrelated shapes to run first, so that shared code is as polymorphic as in a real program. */
export const OTHER_SHAPES: readonly Workload[] = Array.from({ length: 36 }, (_, index) => {
  const [text, count, list, nested, flag] = ['text', 'count', 'list', 'nested', 'flag'].map(
    (key) => key + index,
  ) as [string, string, string, string, string];
  return {
    schema: (k) => {
      const items = [k.string, k.number, k.object({ [flag]: k.boolean })];
      const inner = [
        k.record(index % 2 ? k.string : k.boolean),
        k.tagged(
          text,
          ['a', 'b'].map((tag) => k.object({ [text]: k.literal(tag), [count]: k.number })),
        ),
      ];
      return k.object(
        {
          [text]: k.string,
          [count]: k.number,
          [list]: k.array(items[index % 3]!),
          [nested]: inner[index % 4 < 2 ? 0 : 1]!,
          [`${flag}?`]: k.boolean,
        },
        index % 5 === 0,
      );
    },
    make: (r) => ({
      [text]: r.text(),
      [count]: r.next(),
      [list]: r.list(
        3,
        () => [r.text(), r.int(9) / (1 + (index % 2)), { [flag]: true }][index % 3],
      ),
      [nested]:
        index % 4 < 2
          ? { [text]: index % 2 ? r.text() : true }
          : { [text]: r.pick(['a', 'b']), [count]: 1 },
      [flag]: r.next() < 0.5 ? true : undefined,
    }),
    passes: true,
  };
});
