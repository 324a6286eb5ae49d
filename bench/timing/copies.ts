// The race to a checked copy. It runs in every engine, so it uses nothing of Node's.
import type { BuildCopy, Copy } from '../contenders/kit.js';
import { COPY_WORKLOADS, OTHER_SHAPES, poolOf, type Workload } from '../workloads/all.js';
import { declaredPart } from '../workloads/declared.js';
import { spoiledCopies } from '../workloads/spoiled.js';
import { OTHER_SWEEPS, otherName } from './checks.js';
import { keepResults, ownLoop, timeAll, type Timings } from './time.js';

/** How many of a pool's values have their copies compared in full. */
const VERIFIED = 64;

const withUndeclared =
  (make: Workload['make']): Workload['make'] =>
  (random, index) => ({ ...(make(random, index) as object), requestId: `request ${index}` });

/** Key order does not count, and a key that holds `undefined` counts as left out. */
const textOf = (value: unknown): string =>
  JSON.stringify(value, (_, item: unknown) =>
    typeof item === 'object' && item && !Array.isArray(item)
      ? Object.fromEntries(Object.entries(item).sort(([a], [b]) => (a < b ? -1 : 1)))
      : item,
  );

function refuses(copy: Copy, value: unknown): boolean {
  try {
    copy(value);
    return false;
  } catch {
    return true;
  }
}

const objectsIn = (value: unknown): object[] =>
  typeof value === 'object' && value ? [value, ...Object.values(value).flatMap(objectsIn)] : [];

/** No library may win by checking less, by keeping a key, or by changing or reusing its input. */
function verify(name: string, { schema, make }: Workload, copy: Copy, mayShare = false): void {
  const fail = (problem: string, value: unknown): never => {
    throw new Error(`"${name}" ${problem} ${textOf(value).slice(0, 400)}`);
  };
  for (const timed of poolOf(withUndeclared(make), VERIFIED)) {
    const expected = textOf(declaredPart(schema, timed));
    for (const input of [timed, declaredPart(schema, timed, { undeclared: 1 })]) {
      const before = textOf(input);
      const output = copy(input);
      if (textOf(output) !== expected) fail('gives a wrong copy of', input);
      if (textOf(input) !== before) fail('changes its input to', input);
      const own = new Set(objectsIn(input));
      const shared = objectsIn(output).find((one) => own.has(one));
      if (shared && !mayShare) fail('does not copy', shared);
    }
  }
  for (const bad of poolOf(make, 8).flatMap((value) => spoiledCopies(schema, value)))
    if (!refuses(copy, bad)) fail('accepts', bad);
}

/** Times the workloads in one program, after other shapes have made shared code polymorphic. */
export function timeCopies(
  build: BuildCopy,
  names: readonly string[] = Object.keys(COPY_WORKLOADS),
): Timings {
  for (const [index, { schema, make }] of OTHER_SHAPES.entries()) {
    const copy = build(schema, otherName(index));
    const pool = poolOf(make, 32);
    for (let round = 0; round < OTHER_SWEEPS; round++) keepResults(pool, copy);
  }
  const cases = names.map((name) => {
    const { schema, make } = COPY_WORKLOADS[name]!;
    const pool = poolOf(withUndeclared(make));
    const loop = ownLoop(keepResults);
    return { name, pool, run: build(schema, name), loop, expected: pool.length };
  });
  // These passes do not count. The register entries start late, and then the engine has to catch up.
  timeAll(cases, 3);
  const timings = timeAll(cases);
  for (const { name, run } of cases)
    verify(name, COPY_WORKLOADS[name]!, run, build.sharesContainers);
  return timings;
}
