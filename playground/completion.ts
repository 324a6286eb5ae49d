// Completes the package's names, each from its own entry.
import {
  insertCompletionText,
  pickedCompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import { syntaxTree } from '@codemirror/language';
import type { ChangeSpec } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import { names, summaries } from 'built:names';
import { entryOf, isInScope } from './specifier.js';

/** An import with braces, which is found by its text since one that is being typed does not parse. */
interface NamedImport {
  readonly entry: string;
  readonly list: string;
  /** Where the list starts, after the brace. */
  readonly start: number;
  readonly end: number;
}

const WORD = /^[\w$]*$/;
const NO_NAMES_IN = /String$|Comment$|^RegExp$|^(Variable|Property|Type)Definition$/;

function namedImports(code: string): NamedImport[] {
  const found = code.matchAll(/\b(import\s*\{)([^{}]*)\}\s*from\s*['"]([^'"\n]*)['"];?/g);
  return Array.from(found, ({ 0: whole, 1: opening, 2: list, 3: specifier, index }) => ({
    entry: entryOf(specifier!),
    list: list!,
    start: index + opening!.length,
    end: index + whole.length,
  }));
}

const exportsOf = (entry: string): readonly string[] =>
  Object.hasOwn(names, entry) ? names[entry]! : [];

const optionFor = (label: string, entry: string): Completion => ({
  label,
  detail: entry,
  info: isInScope(entry) ? summaries.get(label)?.replaceAll('`', '') : undefined,
  // The assertion and array forms would bury the predicates.
  boost: /^(assertIs|are)[A-Z]/.test(label) ? -1 : 0,
});

const optionsOf = (entry: string): Completion[] =>
  exportsOf(entry).map((name) => optionFor(name, entry));

/** Code that imports its names gets this one too, so that it still runs when it is copied out. */
function importFor(code: string, name: string, entry: string): ChangeSpec {
  const imports = namedImports(code).filter((one) => exportsOf(one.entry).length);
  const last = imports.at(-1);
  if (!last || imports.some(({ list }) => list.split(/[\s,]+/).includes(name))) return [];
  const own = imports.find((one) => one.entry === entry);
  if (!own) return { from: last.end, insert: `\nimport { ${name} } from '${entry}';` };
  if (own.list.includes('//')) return { from: own.start, insert: ` ${name},` };
  const list = own.list.trimEnd();
  const isOpen = list === '' || list.endsWith(',');
  return { from: own.start + list.length, insert: isOpen ? ` ${name},` : `, ${name}` };
}

function applyWithImport(view: EditorView, option: Completion, from: number, to: number): void {
  const { state } = view;
  view.dispatch(
    {
      ...insertCompletionText(state, option.label, from, to),
      annotations: pickedCompletion.of(option),
    },
    { changes: importFor(state.doc.toString(), option.label, option.detail!) },
  );
}

/** What is imported from another entry takes the place of the name that is in scope anyway. */
function optionsInScope(imports: readonly NamedImport[]): Completion[] {
  const options = new Map<string, Completion>();
  for (const option of Object.keys(names).filter(isInScope).flatMap(optionsOf))
    options.set(option.label, { ...option, apply: applyWithImport });
  for (const { entry, list } of imports) {
    for (const name of list.split(',').map((one) => one.trim()))
      if (exportsOf(entry).includes(name)) options.set(name, optionFor(name, entry));
  }
  return [...options.values()];
}

function entryOfNamespace(code: string, name: string): string | undefined {
  for (const [, local, specifier] of code.matchAll(
    /\bimport\s*\*\s*as\s+([\w$]+)\s+from\s*['"]([^'"\n]*)/g,
  ))
    if (local === name) return entryOf(specifier!);
  return name === 'Narrowly' ? 'narrowly' : undefined;
}

export function completeLibrary(context: CompletionContext): CompletionResult | null {
  const { state, pos } = context;
  const specifier = context.matchBefore(/\b(from|import|require)\s*\(?['"][\w/-]*/);
  if (specifier) {
    const from = specifier.from + specifier.text.search(/['"]/) + 1;
    return { from, options: Object.keys(names).map((label) => ({ label })), validFor: /^[\w/-]*$/ };
  }

  const code = state.doc.toString();
  const from = context.matchBefore(/[\w$]*/)?.from ?? pos;
  const offer = (options: Completion[]): CompletionResult => ({ from, options, validFor: WORD });
  const nodeName = syntaxTree(state).resolveInner(pos, -1).name;
  if (/String$|Comment$/.test(nodeName)) return null;

  const member = context.matchBefore(/[\w$]*(?<!\.)\.[\w$]*/);
  if (member && code[member.from - 1] !== '.') {
    const entry = entryOfNamespace(code, member.text.split('.')[0]!);
    return entry ? offer(optionsOf(entry)) : null;
  }
  if (from === pos && !context.explicit) return null;

  const imports = namedImports(code);
  const around = imports.find(({ start, list }) => start <= pos && pos <= start + list.length);
  if (around) return offer(optionsOf(around.entry));
  // The entry is yet to be typed.
  if (/\bimport\s*\{[^{}]*$/.test(code.slice(0, pos)))
    return offer(Object.keys(names).filter(isInScope).flatMap(optionsOf));
  return NO_NAMES_IN.test(nodeName) ? null : offer(optionsInScope(imports));
}
