// The shapes again, in a process whose object guards have met objects in dictionary mode. The
// engine then gives up loading by index at that `for...in`, for all guards.
import { load } from '../contenders/modules.js';
import { timeChecks } from '../timing/checks.js';
import type { Timings } from '../timing/time.js';

export async function run(library: string): Promise<Timings> {
  const build = await load(library, 'check');
  const check = build((k) => k.object({ id: k.number, counts: k.record(k.number) }), 'other');
  for (let id = 0; id < 1000; id++) {
    const value: Record<string, unknown> = { gone: 1, id, counts: { [id]: 1 } };
    delete value.gone;
    if (!check(value)) throw new Error('Wrong answer on a dictionary');
  }
  return timeChecks(build);
}
