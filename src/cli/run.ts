import { unwatchFile, watchFile } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { generate } from './generate.js';
import type { Options } from './options.js';
import { isCurrent, writeAll } from './outputs.js';
import { Problem, shown } from './problem.js';

const POLL_EVERY = 250;

/** Gives what to tell the user. `onRead` hears of each file that the result rests on. */
function runOnce(options: Options, onRead: (path: string) => void): string {
  // Several projects may extend one file, and several outputs may rest on one type.
  const warned = new Set<string>();
  const outputs = generate(options, onRead, (text) => {
    if (!warned.has(text)) console.error(`Warning: ${text}`);
    warned.add(text);
  });
  const stale = outputs.filter((output) => !isCurrent(output));
  if (!stale.length) return 'The guards are up to date.';
  if (options.check) {
    throw new Problem(
      stale.map(({ path }) => `${shown(path)} is stale. Run again without --check.`).join('\n'),
    );
  }
  writeAll(stale);
  return stale.map(({ path }) => `Wrote ${shown(path)}`).join('\n');
}

function report(options: Options, onRead: (path: string) => void): boolean {
  try {
    console.log(runOnce(options, onRead));
    return true;
  } catch (error) {
    // The errors of the file system name their path and their cause.
    if (!(error instanceof Problem || (error instanceof Error && 'syscall' in error))) throw error;
    console.error(error.message);
    return false;
  }
}

/** Polls, because events get lost on network drives and when an editor replaces a file. */
function watch(options: Options): void {
  let watched = new Set<string>();
  let timer: NodeJS.Timeout | undefined;

  function again(): void {
    const before = watched;
    watched = new Set();
    function follow(file: string): void {
      // A folder changes when a missing file arrives.
      for (const path of [resolve(file), dirname(resolve(file))]) {
        if (!before.has(path) && !watched.has(path)) {
          watchFile(path, { interval: POLL_EVERY }, () => {
            clearTimeout(timer);
            timer = setTimeout(again, POLL_EVERY);
          });
        }
        watched.add(path);
      }
    }
    for (const file of options.files) follow(file.replace(/[*?].*/, '_'));
    report(options, follow);
    for (const path of before) if (!watched.has(path)) unwatchFile(path);
  }

  again();
  console.log('Watching for changes.');
}

/** Whether the command succeeded. */
export function run(options: Options): boolean {
  if (!options.watch) return report(options, () => {});
  watch(options);
  return true;
}
