// What `validate` adds to a guard on good input.
import { validate, type Guard } from 'narrowly';
import type { Build } from '../contenders/kit.js';
import { check as bare } from '../contenders/ours/narrowly.js';
import { runOtherShapes } from '../timing/checks.js';
import { timeAll, type Timings } from '../timing/time.js';
import { IN_ORDER_NAMES, WORKLOADS, poolOf } from '../workloads/all.js';

export function run(form: string): Timings {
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
