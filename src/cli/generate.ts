import { resolve } from 'node:path';
import { besideOf, inputsOf } from './inputs.js';
import type { Options } from './options.js';
import { isOurs, type Output } from './outputs.js';
import { Problem, Problems, shown } from './problem.js';
import { startProgress } from './progress.js';
import { readGuards } from './read/guards.js';
import { programsFor } from './read/program.js';
import { targetsOf, withoutRepeats, type Target } from './read/targets.js';
import { moduleText } from './write/module.js';
import { specifiers } from './write/specifier.js';

/** The text of every output. It writes nothing. */
export function generate(options: Options, onRead: (path: string) => void): Output[] {
  const progress = startProgress();
  const inputs = inputsOf(options.files);
  const groups = new Map<string, string[]>();
  for (const input of inputs) {
    const path = resolve(options.out ?? besideOf(input));
    groups.set(path, [...(groups.get(path) ?? []), input]);
  }

  const programOf = programsFor([...groups.values()], options.project, (path) => {
    progress(`Reading ${shown(path)}`);
    if (!path.includes('node_modules')) onRead(path);
  });
  const problems = new Problems();
  const outputs: Output[] = [];
  const found = new Map<string, Target[]>();
  for (const [path, sources] of groups) {
    problems.attempt(() =>
      found.set(
        path,
        sources.flatMap((source) => targetsOf(programOf(sources), source, options.all)),
      ),
    );
  }
  const chosen = withoutRepeats([...found.values()].flat());
  for (const [path, all] of found) {
    problems.attempt(() => {
      const sources = groups.get(path)!;
      const program = programOf(sources);
      const targets = all.filter((target) => chosen.has(target));
      // A file whose types have lost their marks is emptied, so that no stale guard lives on.
      if (!targets.length && !isOurs(path)) return;
      if (options.out === undefined && /[\\/]node_modules[\\/]/.test(path))
        throw new Problem(`${shown(sources[0]!)} is in a package. Name the output with --out.`);
      const guards = readGuards(program, targets, !!options.strict, progress);
      progress(`Writing ${shown(path)}`);
      outputs.push({ path, text: moduleText(guards, specifiers(program, path), !!options.inline) });
    });
  }
  problems.throwAny();
  if (chosen.size) return outputs;
  throw new Problem(
    options.all
      ? `No type is exported from ${options.files.join(', ')}.`
      : `No exported type is marked /** @guard */ in ${options.files.join(', ')}. Mark one, or pass --all.`,
  );
}
