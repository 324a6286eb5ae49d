import { BY_HAND } from '../by-hand.js';
import type { Check, Kit, Schema } from '../kit.js';
import { countPasses, ownLoop, timeAll, type Timings } from '../time.js';
import { IN_ORDER_NAMES, OTHER_SHAPES, WORKLOADS, poolOf } from '../workloads.js';

export type Build = (schema: Schema, name: string) => Check;

export const buildWith =
  <S>(kit: Kit<S>): Build =>
  (schema) =>
    kit.check(schema(kit));

export function runOtherShapes(build: Build): void {
  for (const { schema, make } of OTHER_SHAPES) {
    const check = build(schema, 'other');
    const pool = poolOf(make, 32);
    for (let round = 0; round < 40; round++) {
      if (countPasses([...pool, null, {}], check) !== pool.length)
        throw new Error('Wrong answer while warming up');
    }
  }
}

/** Times every workload. Each gets a check of its own, so that shuffled keys spoil no other. */
export function timeShapes(
  build: Build,
  names: readonly string[] = Object.keys(WORKLOADS),
): Timings {
  runOtherShapes(build);
  return timeAll(
    names.map((name) => {
      const { schema, make, passes } = WORKLOADS[name]!;
      const pool = poolOf(make);
      const check = build(schema, name);
      if (name.startsWith('strict') && check({ ...(pool[0] as object), extra: 1 }))
        throw new Error('The strict check is loose');
      return { name, pool, run: check, loop: ownLoop(), expected: passes ? pool.length : 0 };
    }),
  );
}

export async function buildFor(library: string): Promise<Build> {
  if (library === 'by hand') {
    const other = await buildFor('compile');
    return (schema, name) => BY_HAND[name] ?? other(schema, name);
  }
  const { kit } = (await import(`../kits/${library}.ts`)) as { kit: Kit<unknown> };
  return buildWith(kit);
}

export const run = async (library: string): Promise<Timings> =>
  timeShapes(await buildFor(library), library === 'by hand' ? IN_ORDER_NAMES : undefined);
