import type { Schema } from '../contenders/kit.js';
import type { Random } from './random.js';
import type { Workload } from './workload.js';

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

const makeOrder = (r: Random): Record<string, unknown> & { lines: object[] } => ({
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

/** Values with just the declared keys, in the order of their declaration. */
export const IN_ORDER: Record<string, Workload> = {
  flat: { schema: flatSchema(false), make: makeFlat, passes: true },
  strict: { schema: flatSchema(true), make: makeFlat, passes: true, strict: true },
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
    // In the last item of the last array, where no order of checks can skip the work.
    make: (r) => {
      const order = makeOrder(r);
      order.lines.push({ ...order.lines.pop(), price: r.text() });
      return order;
    },
    passes: false,
  },
};
