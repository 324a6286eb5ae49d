// The main paths, whose instructions the gate counts. Each loads only what it runs.
import { runInThisContext } from 'node:vm';
import { SAMPLES_SCRIPT } from '../../test/support/samples.js';
import type { Build, BuildCopy, Check } from '../contenders/kit.js';
import { LEAVES } from '../contenders/leaves.js';
import { leafCases } from '../timing/leaves.js';
import { keepResults, ownLoop, type Case } from '../timing/time.js';
import { BAD_RECORDS } from '../workloads/bad-records.js';
import { IN_ORDER } from '../workloads/in-order.js';
import { FORMATS, SCALARS } from '../workloads/leaves.js';
import { OTHER_SHAPES } from '../workloads/other-shapes.js';
import { poolOf } from '../workloads/pool.js';
import { shuffled } from '../workloads/shuffled.js';
import type { Workload } from '../workloads/workload.js';
import { YARDSTICK } from './yardstick.js';

/**
 * Valgrind runs a program some 50 times slower, so the slower paths get small pools. The faster
 * ones need large pools for each member of a union to prove hot.
 */
const SMALL = 64;
const LARGE = 256;

// Those on GitHub's payloads are left out, since to load them would take seconds in each process.
const WORKLOADS: Record<string, Workload> = { ...IN_ORDER, shuffled: shuffled(IN_ORDER.order!) };
const OTHERS = OTHER_SHAPES.slice(0, 8);

/** Makes the code that guards share as polymorphic as in a real program. */
function runOthers(build: Build<(value: unknown) => unknown>): void {
  for (const { schema, make } of OTHERS) {
    const run = build(schema, 'other');
    for (const value of poolOf(make, SMALL)) run(value);
  }
}

const SHAPES = ['flat', 'strict', 'order', 'union', 'numbers'];

function checks({ check }: { check: Build }, size: number, names = SHAPES): Case[] {
  runOthers(check);
  return names.map((name) => {
    const { schema, make } = WORKLOADS[name]!;
    const pool = poolOf(make, size);
    return { name, pool, run: check(schema, name), loop: ownLoop(), expected: pool.length };
  });
}

function copies(
  { copy }: { copy: BuildCopy },
  size: number,
  names = ['order', 'union', 'numbers'],
): Case[] {
  runOthers(copy);
  return names.map((name) => {
    const { schema, make } = WORKLOADS[name]!;
    const pool = poolOf(make, size);
    const run = copy(schema, name);
    return {
      name: `copying ${name}`,
      pool,
      run,
      loop: ownLoop(keepResults),
      expected: pool.length,
    };
  });
}

const registered = (entry: { check: Build; copy: BuildCopy }): Case[] => [
  ...checks(entry, LARGE, ['order']),
  ...copies(entry, LARGE, ['order']),
];

async function refusals(explainer: string): Promise<Case[]> {
  const { EXPLAINERS } = await import('../contenders/explainers.js');
  const { build } = await EXPLAINERS[explainer]!();
  runOthers(build);
  return ['one late fault', 'many faults', 'bad tag'].map((name) => {
    const { schema, make, faults } = BAD_RECORDS[name]!;
    const count = build(schema, name);
    const pool = poolOf(make, 8);
    return { name, pool, run: (value) => count(value) === faults, expected: pool.length };
  });
}

/** Formats, scalars and flat predicates share no code, so one process serves them all. */
async function leaves(): Promise<Case[]> {
  const own = await LEAVES.narrowly!();
  const names = ['isUuid', 'isEmail', 'isUrl', 'isIsoDateTime', 'toNumber', 'toDate'];
  const samples = (runInThisContext(SAMPLES_SCRIPT) as unknown[][]).map((row) => row[2]);
  return [
    ...names.flatMap((name) => leafCases(name, { ...FORMATS, ...SCALARS }[name]!, own[name]!)),
    ...['isPlainObject', 'isDate', 'isError'].map((name) => {
      const run = own[name] as Check;
      return { name, pool: samples, run, loop: ownLoop(), expected: samples.filter(run).length };
    }),
  ];
}

export const PATHS: Record<string, () => Promise<Case[]>> = {
  yardstick: () => Promise.resolve([YARDSTICK]),
  plain: async () =>
    checks(await import('../contenders/ours/narrowly.js'), SMALL, [...SHAPES, 'shuffled']),
  specialize: async () => checks(await import('../contenders/ours/specialize.js'), LARGE),
  compile: async () => checks(await import('../contenders/ours/compile.js'), LARGE),
  leaves,
  strip: async () => copies(await import('../contenders/ours/strip.js'), SMALL),
  converters: async () => copies(await import('../contenders/ours/converters.js'), SMALL),
  specializeConverter: async () =>
    copies(await import('../contenders/ours/specialize-converter.js'), LARGE),
  compileConverter: async () =>
    copies(await import('../contenders/ours/compile-converter.js'), LARGE),
  'specialize/register': async () =>
    registered(await import('../contenders/ours/specialize-register.js')),
  'compile/register': async () =>
    registered(await import('../contenders/ours/compile-register.js')),
  validate: () => refusals('validate'),
  tryConvert: () => refusals('tryConvert'),
};
