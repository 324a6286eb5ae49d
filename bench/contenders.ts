// Where each library's checks come from: its kit, or a generator that runs before the race.
import { resolve } from 'node:path';
import { writeInlineChecks } from './generators/inline.js';
import { writeTypiaChecks } from './generators/typia.js';

const GENERATORS: Record<string, (folder: string) => void> = {
  typia: writeTypiaChecks,
  'generate --inline': writeInlineChecks,
};

const fileNameOf = (library: string): string => library.replace(/\W+/g, '-');
const folderOf = (library: string): string => resolve('.cache/bench', fileNameOf(library));

/** The path of the module that stands for a library. */
export const moduleOf = (library: string): string =>
  library in GENERATORS
    ? resolve(folderOf(library), 'build.ts')
    : resolve('bench/kits', `${fileNameOf(library)}.ts`);

const prepared = new Set<string>();

/** Runs the library's generator, if it has one, once in a run. */
export function prepare(library: string): void {
  if (!prepared.has(library)) GENERATORS[library]?.(folderOf(library));
  prepared.add(library);
}
