// The results that the docs show.
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { raceNameOf } from './comparison.js';
import type { Race, Results } from '../timing/race.js';

const FILE = 'bench/results.json';
const LOCK_FILES = [
  'package-lock.json',
  'bench/contenders/generators/typia-package/package-lock.json',
];

export interface Saved {
  readonly machine: string;
  /** The version of each engine and of each peer's package, when it last ran. */
  readonly engines: Record<string, string>;
  readonly peers: Record<string, string>;
  readonly races: Record<string, Results>;
}

const readJson = <T>(path: string): T => JSON.parse(readFileSync(path, 'utf8')) as T;

export const readSaved = (): Saved => readJson(FILE);

function peerVersions(libraries: readonly string[]): Record<string, string> {
  const locks = LOCK_FILES.map(readJson<{ packages: Record<string, { version: string }> }>);
  return Object.fromEntries(
    libraries.flatMap((library) => {
      const name = library.startsWith('zod-') ? 'zod' : library;
      const found = locks.map(({ packages }) => packages[`node_modules/${name}`]).find(Boolean);
      return found ? [[name, found.version.replace(/^v/, '')]] : [];
    }),
  );
}

export function save(race: Race, results: Results, engineVersion: string): void {
  const { engines, peers, races } = readSaved();
  const saved: Saved = {
    machine: `${cpus().length} cores of ${cpus()[0]?.model}, ${process.platform} ${process.arch}`,
    engines: { ...engines, [race.engine]: engineVersion },
    peers: { ...peers, ...peerVersions(race.libraries) },
    races: { ...races, [raceNameOf(race)]: results },
  };
  const rounded = (_: string, value: unknown): unknown =>
    typeof value === 'number' ? Number(value.toPrecision(4)) : value;
  writeFileSync(FILE, `${JSON.stringify(saved, rounded, 2)}\n`);
}
