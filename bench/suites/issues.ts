// The time to get every issue of a bad value, with its path and its message.
import { pathToFileURL } from 'node:url';
import type { Kit, Schema } from '../contenders/kit.js';
import { moduleOf } from '../contenders/modules.js';
import { runOtherShapes } from '../timing/checks.js';
import { timeAll, type Timings } from '../timing/time.js';
import { WORKLOADS, poolOf } from '../workloads/all.js';

type IssuesOf = (schema: never, value: unknown) => readonly unknown[] | undefined;

const LIBRARIES: Record<string, () => Promise<IssuesOf>> = {
  async narrowly() {
    const { validate } = await import('narrowly');
    return (guard, value) => {
      const result = validate(value, guard);
      return result.ok ? undefined : result.issues;
    };
  },
  async valibot() {
    const { safeParse } = await import('valibot');
    return (schema, value) => safeParse(schema, value).issues;
  },
  async zod() {
    const { safeParse } = await import('zod');
    return (schema, value) => safeParse(schema, value).error?.issues;
  },
};

/** A workload, the fields that spoil its values, and how many issues those make. */
const SPOILED: Record<string, readonly [workload: string, fields: object, issues: number]> = {
  'first field': ['flat', { id: 'x' }, 1],
  'nested field': ['flat', { address: { city: 'x', zip: 'x', verified: true } }, 1],
  'three fields': ['flat', { id: null, name: 1, active: 'x' }, 3],
  'last field of an order': ['order', { total: 'x' }, 1],
  'field of a union member': ['union', { at: 'x' }, 1],
};

export async function run(library: string): Promise<Timings> {
  const { kit } = (await import(pathToFileURL(moduleOf(library)).href)) as { kit: Kit<never> };
  const issuesOf = await LIBRARIES[library]!();
  const expecting = (describe: Schema, count: number): ((value: unknown) => boolean) => {
    const schema = describe(kit);
    return (value) => (issuesOf(schema, value)?.length ?? 0) === count;
  };
  runOtherShapes((schema) => expecting(schema, 0));
  return timeAll(
    Object.entries(SPOILED).map(([name, [workload, fields, count]]) => {
      const { schema, make } = WORKLOADS[workload]!;
      const pool = poolOf((random) => ({ ...(make(random) as object), ...fields }));
      return { name, pool, run: expecting(schema, count), expected: pool.length };
    }),
  );
}
