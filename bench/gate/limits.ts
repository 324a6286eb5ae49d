// Holds the counts of instructions to the recorded ones.

/** A figure for each case of each path. */
export type Counts = Record<string, Record<string, number>>;

export interface Verdict {
  readonly ok: boolean;
  readonly text: string;
}

/**
 * How far a cost may move from its record, either way. A gain has to be recorded too, or it would
 * leave room for a later loss. So a cost that passes cannot pass again at 1.5 times as much.
 */
const LEEWAY = 1.2;

/** Each count in hundredths of the yardstick's. */
export const costsOf = (counts: Counts, yardstick: number): Counts =>
  Object.fromEntries(
    Object.entries(counts).map(([path, cases]) => [
      path,
      Object.fromEntries(
        Object.entries(cases).map(([name, count]) => [
          name,
          Number(((100 * count) / yardstick).toPrecision(3)),
        ]),
      ),
    ]),
  );

function verdictOf(name: string, cost?: number, record?: number): Verdict {
  if (cost === undefined) return { ok: false, text: `${name}: recorded, but no longer counted` };
  if (record === undefined) return { ok: false, text: `${name}: not recorded` };
  const change = cost / record;
  return {
    ok: change <= LEEWAY && change >= 1 / LEEWAY,
    text: `${name}: ${change.toFixed(2)} times the recorded instructions`,
  };
}

export const judgeCosts = (costs: Counts, recorded: Counts): Verdict[] =>
  Object.entries(costs).flatMap(([path, cases]) =>
    Object.keys({ ...cases, ...recorded[path] }).map((name) =>
      verdictOf(`${path}, ${name}`, cases[name], recorded[path]?.[name]),
    ),
  );
