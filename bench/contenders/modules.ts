// The module that stands for each library: a file here, or one that a generator writes for the race.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { writeOwnChecks } from './generators/narrowly.js';
import { writeTypiaChecks } from './generators/typia.js';
import type { Contender } from './kit.js';

const GENERATORS: Record<string, (folder: string) => void> = {
  typia: writeTypiaChecks,
  'generate --inline': (folder) => writeOwnChecks(folder, '--inline'),
  'generate --standalone': (folder) => writeOwnChecks(folder, '--standalone'),
};

/** `compileConverter, stripped` is `compile-converter-stripped`. */
const fileNameOf = (library: string): string =>
  library.replace(/\W+|(?=[A-Z])/g, '-').toLowerCase();
const folderOf = (library: string): string => resolve('.cache/bench', fileNameOf(library));

export function moduleOf(library: string): string {
  if (library in GENERATORS) return resolve(folderOf(library), 'build.ts');
  const path = ['ours', 'peers']
    .map((side) => resolve('bench/contenders', side, `${fileNameOf(library)}.ts`))
    .find((one) => existsSync(one));
  if (!path) throw new Error(`No file in bench/contenders stands for "${library}"`);
  return path;
}

export async function load<Job extends keyof Contender>(
  library: string,
  job: Job,
): Promise<NonNullable<Contender[Job]>> {
  const build = ((await import(pathToFileURL(moduleOf(library)).href)) as Contender)[job];
  if (!build) throw new Error(`"${library}" has no way to ${job}`);
  return build;
}

const prepared = new Set<string>();

/** Runs the library's generator, if it has one, once in a run. */
export function prepare(library: string): void {
  if (!prepared.has(library)) GENERATORS[library]?.(folderOf(library));
  prepared.add(library);
}
