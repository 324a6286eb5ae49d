import { ts } from 'ts-morph';
import { name, type Definition, type Exported, type Expression } from '../model.js';
import { Problems, problemAt } from '../problem.js';
import type { Progress } from '../progress.js';
import { auditor } from './audit.js';
import { describe, hasParts } from './describe.js';
import { parametersOf } from './parameters.js';
import { isFromLibrary, type Reader } from './reader.js';
import { constraintsOf } from './tags.js';
import type { Target } from './targets.js';

/** A generic that has led to this many more, with no plain named type between, has no end. */
const LONGEST_CHAIN = 5000;

interface Job {
  readonly type: ts.Type;
  readonly definition: Definition;
  readonly reader: Reader;
  readonly chain: number;
}

/** The name of an alias or an interface. A built-in's, such as `Array` or `Partial`, says nothing. */
function nameOf(reader: Reader, type: ts.Type): string | undefined {
  const symbol = type.aliasSymbol ?? type.getSymbol();
  const declared = ts.getNameOfDeclaration(symbol?.declarations?.[0]);
  return symbol &&
    symbol.flags & ts.SymbolFlags.Type &&
    !isFromLibrary(reader, symbol) &&
    declared &&
    ts.isIdentifier(declared)
    ? declared.text
    : undefined;
}

function refuseNamesakes(targets: readonly Target[]): void {
  const names = new Set<string>();
  for (const target of targets) {
    if (names.has(target.name))
      throw problemAt(
        target.declaration,
        `two types in one output would both get is${target.name}`,
      );
    names.add(target.name);
  }
}

/** Reads the types of one output. A queue stands in for recursion, so that no chain is too long. */
export function readGuards(
  program: ts.Program,
  targets: readonly Target[],
  isStrict: boolean,
  progress: Progress,
): Exported[] {
  refuseNamesakes(targets);
  const checker = program.getTypeChecker();
  const audit = auditor(program);
  const problems = new Problems();
  const definitions = new Map<ts.Type, Definition>();
  const typeOf = ({ symbol }: Target): ts.Type => checker.getDeclaredTypeOfSymbol(symbol);
  const namedUnions = new Set(
    targets.map(typeOf).flatMap((type) => (type.isUnion() && !type.aliasTypeArguments ? type : [])),
  );
  const jobs: Job[] = [];
  let chain = 0;

  function refer(reader: Reader, type: ts.Type): Expression {
    if (!hasParts(type)) return describe(reader, type);
    let definition = definitions.get(type);
    if (!definition) {
      definition = { name: nameOf(reader, type), body: name('isNever') };
      definitions.set(type, definition);
      jobs.push({ type, definition, reader, chain: chain + 1 });
    }
    return { kind: 'reference', to: definition };
  }

  function readerAt(site: ts.Node): Reader {
    audit(site);
    const reader: Reader = {
      program,
      checker,
      isStrict,
      site,
      namedUnions,
      at: (node) =>
        node && !program.isSourceFileDefaultLibrary(node.getSourceFile()) ? readerAt(node) : reader,
      read: (type) => refer(reader, type),
      describe: (type) => describe(reader, type),
    };
    return reader;
  }

  function finish(job: Job): void {
    const { type, definition, reader } = job;
    if (job.chain > LONGEST_CHAIN) {
      jobs.length = 0;
      throw problemAt(reader.site, 'cannot check a generic type that expands without end');
    }
    const home = definition.name && (type.aliasSymbol ?? type.symbol).declarations?.[0];
    // The fault of an instantiated generic lies in its arguments, which are written where it is used.
    const own =
      home && !ts.getEffectiveTypeParameterDeclarations(home as ts.InterfaceDeclaration).length;
    chain = own ? 0 : job.chain;
    definition.body = describe(own ? reader.at(home) : reader, type);
  }

  const exported = targets.flatMap((target, index): Exported[] => {
    progress(`Resolving ${target.name}, type ${index + 1} of ${targets.length}`);
    chain = 0;
    const found = problems.attempt(() => {
      for (const declaration of target.symbol.declarations!) audit(declaration);
      const reader = readerAt(target.declaration);
      const type = typeOf(target);

      const parameters = parametersOf(reader, target.declaration);
      const body = reader.read(type);
      // An alias with constraints has lost its name to its mark.
      const isOwn =
        body.kind === 'reference' &&
        ((type.aliasSymbol ?? type.getSymbol()) === target.symbol ||
          (!parameters.length && !body.to.name && constraintsOf(target.declaration).length > 0));
      const definition = isOwn ? body.to : { name: target.name, body };
      return { name: target.name, origin: target.origin, parameters, definition };
    });
    for (let job: Job | undefined; (job = jobs.pop());) problems.attempt(finish.bind(null, job));
    return found ? [found] : [];
  });
  problems.throwAny();
  // One type may be exported under two names. A generic is written out for each.
  return exported.map((one, index) =>
    one.parameters.length ||
    exported.findIndex(({ definition }) => definition === one.definition) === index
      ? one
      : { ...one, definition: { name: one.name, body: { kind: 'reference', to: one.definition } } },
  );
}
