// The few things that the reader needs and the compiler's API does not promise. They are tried on
// a small program first, so that a compiler that has changed them cannot give a wrong guard.
import { ts } from 'ts-morph';
import { Problem } from '../../problem.js';
import {
  hasSymbolKey,
  isBroken,
  isOpenMapping,
  mappingOf,
  unionsWithin,
} from '../compiler/internals.js';
import { isNotNullish } from '../patches/not-nullish.js';
import { LIBRARIES, readLibrary } from './libraries.js';

const SOURCE = `
declare const key: unique symbol;
type Plain = { a: 1 };
type Keyed = { [key]: 1 };
type Mapped = { [K in keyof Plain]: Plain[K] };
type Open<T> = { [K in keyof T]: T[K] };
type Pair = 'a' | 'b';
type Wider = Pair | 'c';
type Lost = Missing;
type Any = any;
type Defined = NonNullable<unknown>;
type Text = NonNullable<string | null>;`;

type Probe = (type: (name: string) => ts.Type, checker: ts.TypeChecker) => boolean;

const keyOf = (type: ts.Type): ts.Symbol => type.getProperties()[0]!;

const PROBES: Readonly<Record<string, Probe>> = {
  'an unresolved type': (type, checker) =>
    isBroken(checker, type('Lost')) && !isBroken(checker, type('Any')),
  'a symbol key': (type) =>
    hasSymbolKey(keyOf(type('Keyed'))) && !hasSymbolKey(keyOf(type('Plain'))),
  'a mapped type over a parameter': (type, checker) =>
    isOpenMapping(checker, type('Open')) && !isOpenMapping(checker, type('Mapped')),
  'the source of a mapped key': (type) => {
    const mapping = mappingOf(keyOf(type('Mapped')));
    return (
      mapping?.type === type('Mapped') &&
      mapping.source === type('Plain') &&
      !mappingOf(keyOf(type('Plain')))
    );
  },
  'a union within a union': (type) => unionsWithin(type('Wider'))[0] === type('Pair'),
  'NonNullable<unknown>': (type, checker) =>
    isNotNullish(type('Defined')) && type('Text') === checker.getStringType(),
};

const unlikeCompiler = (what: string): Problem =>
  new Problem(
    `The installed ts-morph has TypeScript ${ts.version}, which describes ${what} in a way that this release of narrowly does not know, so its guards could be wrong. Update narrowly, or install ts-morph 28.`,
  );

let isChecked = false;

/** Throws unless the compiler behaves as the reader expects. */
export function checkCompiler(): void {
  if (isChecked) return;
  const options = { noLib: true, types: [], strict: true };
  const text = (readLibrary(`${LIBRARIES}/lib.es5.d.ts`) ?? '') + SOURCE;
  const file = ts.createSourceFile('probe.d.ts', text, ts.ScriptTarget.Latest, true);
  const host = { ...ts.createCompilerHost(options), getSourceFile: () => file };
  const checker = ts.createProgram([file.fileName], options, host).getTypeChecker();
  const aliases = file.statements.filter(ts.isTypeAliasDeclaration);
  const type = (name: string): ts.Type =>
    checker.getTypeAtLocation(aliases.find((alias) => alias.name.text === name)!);
  for (const [what, probe] of Object.entries(PROBES)) {
    let isKnown = false;
    try {
      isKnown = probe(type, checker);
    } catch {
      // What is gone altogether is unknown too.
    }
    if (!isKnown) throw unlikeCompiler(what);
  }
  isChecked = true;
}
