// Values that every library refuses, each with the number of things that are wrong with it.
import type { Kit } from '../contenders/kit.js';
import type { Random } from './random.js';
import * as texts from './texts.js';

export interface BoundedKit<S> extends Kit<S> {
  /** A number with bounds. */
  between(least: number, most: number): S;
}

export type BoundedSchema = <S>(kit: BoundedKit<S>) => S;

export interface BadRecords {
  readonly schema: BoundedSchema;
  readonly make: (random: Random) => unknown;
  readonly faults: number;
  readonly poolSize: number;
}

const listing: BoundedSchema = (k) =>
  k.object({
    id: k.format('uuid'),
    title: k.text(3, 80),
    status: k.literal('draft', 'listed', 'closed'),
    listedAt: k.format('date-time'),
    nightly: k.between(1, 10_000),
    'discount?': k.between(0, 90),
    host: k.object({ name: k.text(1, 60), email: k.format('email'), verified: k.boolean }),
    place: k.object({ city: k.text(1, 60), lat: k.between(-90, 90), lng: k.between(-180, 180) }),
    amenities: k.array(k.text(1, 30)),
    photos: k.array(
      k.object({ url: k.format('uri'), caption: k.nullable(k.string), width: k.integer }),
    ),
    reviews: k.array(
      k.object({
        by: k.format('email'),
        stars: k.between(1, 5),
        text: k.text(1, 500),
        replies: k.array(k.object({ text: k.text(1, 500), byHost: k.boolean })),
      }),
    ),
  });

type Fields = Record<string, unknown>;

const times = <T>(r: Random, count: number, make: () => T): T[] => r.list(count, make);

const review = (r: Random, wrong?: Fields): Fields => ({
  by: texts.email(r),
  stars: 1 + r.int(5),
  text: r.text(),
  replies: times(r, 2, () => ({ text: r.text(), byHost: r.next() < 0.5 })),
  ...wrong,
});

const photo = (r: Random, wrong?: Fields): Fields => ({
  url: texts.url(r),
  caption: r.pick([null, r.text()]),
  width: 200 + r.int(2000),
  ...wrong,
});

/** About 70 values in all. */
const goodListing = (r: Random): Fields => ({
  id: texts.uuid(r),
  title: r.text(),
  status: r.pick(['draft', 'listed', 'closed']),
  listedAt: texts.dateTime(r),
  nightly: 20 + r.int(400),
  host: { name: r.text(), email: texts.email(r), verified: true },
  place: { city: r.text(), lat: r.next() * 80, lng: r.next() * 170 },
  amenities: times(r, 8, () => r.text()),
  photos: times(r, 5, () => photo(r)),
  reviews: times(r, 5, () => review(r)),
});

const EVENTS = ['booked', 'paid', 'cancelled', 'refunded', 'arrived', 'left'];

export const BAD_RECORDS: Record<string, BadRecords> = {
  'one late fault': {
    schema: listing,
    make: (r) => ({
      ...goodListing(r),
      reviews: [...times(r, 4, () => review(r)), review(r, { stars: 6 + r.int(5) })],
    }),
    faults: 1,
    poolSize: 64,
  },
  'many faults': {
    schema: listing,
    make: (r) => ({
      ...goodListing(r),
      id: r.text(),
      title: 'ab',
      status: 'sold',
      nightly: String(r.int(400)),
      host: { name: '', email: r.text() },
      place: { city: r.text(), lat: 91 + r.int(9), lng: null },
      amenities: [...times(r, 7, () => r.text()), r.int(9)],
      photos: [...times(r, 4, () => photo(r)), photo(r, { caption: 1, width: 'wide' })],
      reviews: [
        review(r, { stars: 0 }),
        ...times(r, 3, () => review(r)),
        review(r, { by: r.text(), replies: [{ text: '', byHost: true }] }),
      ],
    }),
    faults: 15,
    poolSize: 64,
  },
  'bad tag': {
    schema: (k) =>
      k.tagged(
        'type',
        EVENTS.map((type) =>
          k.object({
            type: k.literal(type),
            at: k.format('date-time'),
            [`${type}By`]: k.text(1, 60),
          }),
        ),
      ),
    make: (r) => ({ type: r.text(), at: texts.dateTime(r), bookedBy: r.text() }),
    faults: 1,
    poolSize: 64,
  },
  '1,000 bad rows': {
    schema: (k) =>
      k.array(
        k.object({ email: k.format('email'), name: k.text(1, 60), nights: k.between(1, 30) }),
      ),
    make: (r) =>
      times(r, 1000, () => ({
        email: texts.email(r),
        name: r.text(),
        nights: 1 + r.int(30),
        ...r.pick<Fields>([{ email: r.text() }, { name: '' }, { nights: '2' }]),
      })),
    faults: 1000,
    poolSize: 2,
  },
};
