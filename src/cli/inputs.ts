import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { ts } from 'ts-morph';
import { isOurs } from './outputs.js';
import { Problem } from './problem.js';

const EXTENSIONS = ['.ts', '.tsx', '.mts', '.cts'];

function filesNamed(name: string): readonly string[] {
  if (!existsSync(name)) {
    // Some shells leave a glob as it is.
    const found = /[*?]/.test(name) ? ts.sys.readDirectory('.', EXTENSIONS, undefined, [name]) : [];
    if (!found.length) throw new Problem(`${name}: there is no such file`);
    return found;
  }
  if (statSync(name).isDirectory())
    throw new Problem(`${name} is a folder. Name its files, as in "${name}/**/*.ts".`);
  if (!EXTENSIONS.some((end) => name.endsWith(end)))
    throw new Problem(`${name} is not a TypeScript file`);
  return [name];
}

/** The sources, in an order that the command line does not affect, without earlier output. */
export const inputsOf = (names: readonly string[]): string[] =>
  [...new Set(names.flatMap(filesNamed).map((file) => resolve(file)))]
    .filter((file) => !isOurs(file))
    .sort();

/** Where the guards of a source go without `--out`. */
export const besideOf = (input: string): string =>
  input.replace(/(?:\.d)?\.([cm]?ts)x?$/, '.guard.$1');
