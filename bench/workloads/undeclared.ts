import type { Schema } from '../contenders/kit.js';
import type { Random } from './random.js';
import type { Workload } from './workload.js';

const schema: Schema = (k) =>
  k.object({ id: k.number, title: k.string, open: k.boolean, owner: k.string, votes: k.number });

/** The five declared keys, spread evenly among so many in all. */
function makeResponse(r: Random, width: number): object {
  const declared = Object.entries({
    id: r.int(1e6),
    title: r.text(),
    open: r.next() < 0.5,
    owner: r.text(),
    votes: r.int(100),
  });
  const gap = width / declared.length;
  return Object.fromEntries(
    r.list(width, (index) => declared[index / gap] ?? [`field${index}`, r.int(1000)]),
  );
}

/** A response that has gained a few keys since the guard was written. */
export const FEW_UNDECLARED: Workload = { schema, make: (r) => makeResponse(r, 10), passes: true };

/** A guard that declares a few keys of a large response. */
export const UNDECLARED: Record<string, Workload> = {
  '5 of 40 keys': { schema, make: (r) => makeResponse(r, 40), passes: true },
  // V8 keeps an object of this width as a hash table.
  '5 of 300 keys': { schema, make: (r) => makeResponse(r, 300), passes: true },
  '5 of 40, no prototype': {
    schema,
    make: (r) => makeResponse(r, 40),
    layOut: (parsed) => Object.assign(Object.create(null), parsed),
    passes: true,
  },
  '5 of 5 and of 300 in turn': {
    schema,
    make: (r, index = 0) => makeResponse(r, index % 2 ? 300 : 5),
    passes: true,
  },
};
