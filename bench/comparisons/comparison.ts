import type { EngineName } from '../engines/names.js';
import type { Race, Results } from '../timing/race.js';

/** A figure that the project aims at. */
export interface Goal {
  readonly label: string;
  readonly figure: (ratios: Record<string, number>, results: Results) => number;
  readonly target?: number;
  /** Where CI fails. Only for a figure that noise cannot decide: the gate counts the rest. */
  readonly floor?: number;
  /** Whether `target` and `floor` are upper limits. */
  readonly atMost?: boolean;
}

export interface Comparison {
  /** Its name on the command line, the same on every engine. */
  readonly id: string;
  readonly suite: string;
  readonly engine: EngineName;
  /** Its name in the docs. */
  readonly title: string;
  /** Printed above its timings. */
  readonly about: string;
  readonly unit: string;
  readonly ours: string;
  /** The ratio is the fastest of these over ours. */
  readonly peers: readonly string[];
  /** Shown, but no part of the ratio. */
  readonly others?: readonly string[];
  /** Where a peer does another job than ours. It is printed beside each of the figures. */
  readonly caveat?: string;
  readonly goals: readonly Goal[];
}

export const librariesOf = ({ ours, peers, others = [] }: Comparison): string[] => [
  ours,
  ...peers,
  ...others,
];

export const raceNameOf = ({ suite, engine }: Race | Comparison): string => `${suite} on ${engine}`;

/** The comparisons by the race that they read, so that a library runs once for all of them. */
export function racesOf(comparisons: readonly Comparison[]): [Race, Comparison[]][] {
  return [...new Set(comparisons.map(raceNameOf))].map((name) => {
    const readers = comparisons.filter((comparison) => raceNameOf(comparison) === name);
    const { suite, engine } = readers[0]!;
    return [{ suite, engine, libraries: [...new Set(readers.flatMap(librariesOf))] }, readers];
  });
}

export function ratiosOf(
  { ours, peers }: Pick<Comparison, 'ours' | 'peers'>,
  results: Results,
): Record<string, number> {
  return Object.fromEntries(
    Object.entries(results[ours]!).map(([name, time]) => [
      name,
      Math.min(...peers.map((peer) => results[peer]?.[name] ?? Infinity)) / time,
    ]),
  );
}

export const geometricMean = (values: readonly number[]): number =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/** A figure that could not be worked out, `NaN`, reaches nothing. */
export const reaches = ({ atMost }: Goal, figure: number, limit: number): boolean =>
  atMost ? figure <= limit : figure >= limit;
