import { ts } from 'ts-morph';
import type { Definition, Exported, Expression, Parameter } from '../model.js';
import { Problem, problemAt } from '../problem.js';
import type { Progress } from '../progress.js';
import { documented } from './comments/docs.js';
import { nameSymbolOf } from './compiler/declarations.js';
import { constraintsOf } from './compiler/tags.js';
import { rootReader, type Job, type ReadRoot } from './graph/jobs.js';
import { failureTexts, warningTexts, type Failed } from './graph/report.js';
import { failureOf, jobsUnder, waysAmong, type WaysTo } from './graph/routes.js';
import { parametersOf } from './kinds/parameters.js';
import { namedUnionsAmong } from './kinds/unions.js';
import { withDefaults } from './patches/defaults.js';
import type { Reader, Setting } from './reader.js';
import { withOwnNames, writtenPathOf, type Target } from './targets/targets.js';

interface Reading {
  readonly guards: readonly Exported[];
  readonly warnings: readonly string[];
}

interface Root {
  readonly target: Target;
  readonly job: Job;
  readonly isGeneric: boolean;
  readonly parameters: readonly Parameter[];
}

const typeOf = (checker: ts.TypeChecker, { symbol }: Target): ts.Type =>
  checker.getDeclaredTypeOfSymbol(symbol);

const isOwnType = (type: ts.Type, { symbol }: Target): boolean => nameSymbolOf(type) === symbol;

function guardOf(reader: Reader, target: Target): Expression {
  const type = typeOf(reader.checker, target);
  for (const declaration of target.symbol.declarations!) reader.at(declaration);
  const guard = reader.read(type);
  const isDocumented = guard.kind === 'reference' && isOwnType(type, target);
  return isDocumented ? guard : documented(reader, guard, type, [target.declaration]);
}

function rootOf(readRoot: ReadRoot, target: Target): Root {
  let parameters: Parameter[] = [];
  const job = readRoot(target, (reader) => {
    if (target.fault) throw problemAt(target.declaration, target.fault);
    parameters = parametersOf(reader, target.declaration);
    return guardOf(reader, target);
  });
  return { target, job, isGeneric: parameters.length > 0, parameters };
}

/** For a generic that cannot be checked over its parameters: the type that its bare name stands for. */
function defaultRootOf(
  checker: ts.TypeChecker,
  readRoot: ReadRoot,
  target: Target,
): Root | undefined {
  const type = target.fault ? undefined : withDefaults(checker, target.declaration);
  if (!type) return undefined;
  const job = readRoot(target, (reader) => {
    for (const declaration of target.symbol.declarations!) reader.at(declaration);
    const text = `${writtenPathOf(target)} can be checked only with its default type arguments, so is${target.name}() takes no guards`;
    reader.warn(target.declaration, text);
    return reader.read(type);
  });
  return { target, job, isGeneric: true, parameters: [] };
}

function failingAmong(roots: readonly Root[]): ReturnType<WaysTo> {
  const jobs = jobsUnder(roots.map(({ job }) => job));
  return waysAmong(jobs)(jobs.filter(({ fault }) => fault));
}

/** A root that only refers to its type is spared a constant, where the type has no other name. */
function definitionOf(
  checker: ts.TypeChecker,
  { target, job, isGeneric, parameters }: Root,
): Definition {
  const { body } = job.definition;
  if (body.kind !== 'reference' || (isGeneric && !parameters.length)) return job.definition;
  const type = typeOf(checker, target);
  if (isOwnType(type, target)) return body.to;
  // An alias loses its name to the mark of its constraints, and gives none to a type that it looks up.
  const isNameless =
    constraintsOf(target.declaration).length > 0 ||
    !!((type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.TypeLiteral);
  if (isGeneric || body.to.name || !isNameless) return job.definition;
  body.to.name = target.name;
  return body.to;
}

function exportsFor(checker: ts.TypeChecker, roots: readonly Root[], jobs: Job[]): Exported[] {
  const waysTo = waysAmong(jobs);
  const stricter = waysTo(jobs.filter(({ isStricter }) => isStricter));
  const gaps = [...new Set(jobs.flatMap((job) => [...job.gaps]))]
    .sort()
    .map((gap) => ({ gap, users: waysTo(jobs.filter((job) => job.gaps.has(gap))) }));
  const taken = new Set<Definition>();
  return roots.map((root) => {
    const { target, job, isGeneric, parameters } = root;
    const own = definitionOf(checker, root);
    // One type may be exported under two names. A generic is written out for each.
    const definition = isGeneric || !taken.has(own) ? own : job.definition;
    taken.add(own);
    return {
      name: target.name,
      origin: target.origin,
      isGeneric,
      parameters,
      definition,
      isRefinement: stricter.has(job),
      gaps: gaps.filter(({ users }) => users.has(job)).map(({ gap }) => gap),
    };
  });
}

/** Reads the types of one output. One that cannot be checked is an error if it is marked, else skipped. */
export function readGuards(
  shared: Omit<Setting, 'namedUnions'>,
  wanted: readonly Target[],
  progress: Progress,
): Reading {
  const { checker, unchecked } = shared;
  const left = wanted.filter(({ symbol }) => unchecked.ofSymbol(symbol));
  const targets = withOwnNames(wanted.filter((target) => !left.includes(target)));
  const types = targets.map((target) => typeOf(checker, target));
  const readRoot = rootReader({ ...shared, namedUnions: namedUnionsAmong(types) });

  const asWritten = targets.map((target, index) => {
    progress(`Resolving ${target.name}, type ${index + 1} of ${targets.length}`);
    return rootOf(readRoot, target);
  });
  const failingAsWritten = failingAmong(asWritten);
  const roots = asWritten.map((root) =>
    failingAsWritten.has(root.job) ? (defaultRootOf(checker, readRoot, root.target) ?? root) : root,
  );

  const failing = failingAmong(roots);
  const failed = (isMarked: boolean): Failed[] =>
    roots
      .filter(({ target, job }) => failing.has(job) && target.isMarked === isMarked)
      .map(({ target, job }) => ({ name: writtenPathOf(target), ...failureOf(job, failing) }));
  const errors = failureTexts(failed(true), 'Needed by');
  if (errors.length) throw new Problem(errors.join('\n'));

  const kept = roots.filter(({ job }) => !failing.has(job));
  const jobs = jobsUnder(kept.map(({ job }) => job));
  return {
    guards: exportsFor(checker, kept, jobs),
    warnings: [
      ...warningTexts(jobs.flatMap(({ warnings }) => warnings)),
      ...failureTexts(failed(false), 'Skipped'),
      ...left.map((target) => `${writtenPathOf(target)} is unchecked, so it gets no guard`),
    ],
  };
}
