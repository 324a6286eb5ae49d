import { resolve } from 'node:path';
import type { ts } from 'ts-morph';
import { groupBy } from './collections.js';
import { besideOf, inputsOf } from './inputs.js';
import type { Options } from './options.js';
import { isOurs, type Output } from './outputs.js';
import { Problem, Problems, shown } from './problem.js';
import { startProgress } from './progress.js';
import { misspellingsAt } from './read/comments/spelling.js';
import { warningTexts } from './read/graph/report.js';
import { readGuards } from './read/guards.js';
import { locator } from './read/modules/origins.js';
import { isInstalled } from './read/modules/packages.js';
import { programsFor } from './read/project/program.js';
import { checkCompiler } from './read/project/self-check.js';
import { targetsOf, withoutRepeats, type Target } from './read/targets/targets.js';
import { uncheckedIn } from './read/targets/unchecked.js';
import { moduleText } from './write/module.js';
import { specifiers } from './write/specifier.js';

/** The text of every output. It writes nothing. */
export function generate(
  options: Options,
  onRead: (path: string) => void,
  warn: (text: string) => void,
): Output[] {
  checkCompiler();
  const progress = startProgress();
  const groups = groupBy(inputsOf(options.files), (input) =>
    resolve(options.out ?? besideOf(input)),
  );

  function onFile(path: string): void {
    progress(`Reading ${shown(path)}`);
    if (!path.includes('node_modules')) onRead(path);
  }
  const programOf = programsFor([...groups.values()], options.project, onFile, warn);
  const declarations = new Set<ts.Node>();
  function onDeclaration(node: ts.Node): void {
    // A package's comments are not the user's to mend.
    if (!isInstalled(node.getSourceFile().fileName)) declarations.add(node);
  }
  const problems = new Problems();
  const outputs: Output[] = [];
  const found = new Map<string, Target[]>();
  for (const [path, sources] of groups) {
    problems.attempt(() =>
      found.set(
        path,
        sources.flatMap((source) =>
          targetsOf(programOf(sources), source, options.all, onDeclaration),
        ),
      ),
    );
  }
  const chosen = withoutRepeats([...found.values()].flat());
  const unmatched = new Set(options.unchecked);
  let count = 0;
  for (const [path, all] of found) {
    problems.attempt(() => {
      const sources = groups.get(path)!;
      const program = programOf(sources);
      const targets = all.filter((target) => chosen.has(target));
      // A file whose types have lost their marks is emptied, so that no stale guard lives on.
      if (!targets.length && !isOurs(path)) return;
      if (options.out === undefined && isInstalled(path))
        throw new Problem(`${shown(sources[0]!)} is in a package. Name the output with --out.`);
      const checker = program.getTypeChecker();
      const files = sources.map((source) => program.getSourceFile(source)!);
      const setting = {
        program,
        checker,
        isStrict: !!options.strict,
        hasDocs: !!options.docs,
        unchecked: uncheckedIn(checker, files, options.unchecked ?? [], (name) =>
          unmatched.delete(name),
        ),
        locate: locator(program, path),
        onDeclaration,
      };
      const { guards, warnings } = readGuards(setting, targets, progress);
      for (const text of warnings) warn(text);
      count += guards.length;
      if (!guards.length && !isOurs(path)) return;
      progress(`Writing ${shown(path)}`);
      outputs.push({ path, text: moduleText(guards, specifiers(program, path), options) });
    });
  }
  // These come before the errors, which they may explain.
  for (const text of warningTexts([...declarations].flatMap(misspellingsAt))) warn(text);
  problems.throwAny();
  for (const name of unmatched) warn(`--unchecked ${name} matches no type or member that was read`);
  if (count) return outputs;
  if (chosen.size) throw new Problem(`No type in ${options.files.join(', ')} can be checked.`);
  throw new Problem(
    options.all
      ? `No type is exported from ${options.files.join(', ')}.`
      : `No exported type is marked /** @guard */ in ${options.files.join(', ')}. Mark one, or pass --all.`,
  );
}
