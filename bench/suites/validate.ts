// What `validate` adds to a guard on good input.
import { validate, type Guard } from 'narrowly';
import { timeAll, type Timings } from '../time.js';
import { IN_ORDER_NAMES, WORKLOADS, poolOf } from '../workloads.js';
import { buildFor, runOtherShapes, type Build } from './shapes.js';

export async function run(form: string): Promise<Timings> {
  const bare = await buildFor('narrowly');
  const build: Build = (schema, name) => {
    const guard = bare(schema, name) as Guard<unknown>;
    return form === 'validate' ? (value) => validate(value, guard).ok : (value) => guard(value);
  };
  runOtherShapes(build);
  return timeAll(
    IN_ORDER_NAMES.filter((name) => WORKLOADS[name]!.passes).map((name) => {
      const pool = poolOf(WORKLOADS[name]!.make);
      return { name, pool, run: build(WORKLOADS[name]!.schema, name), expected: pool.length };
    }),
  );
}
