import { isGuardError } from 'narrowly';
import type { Input, Printed } from '../protocol.js';
import { didYouMean, importName, inScope, load, type Swap } from './library.js';
import { readJson } from './json.js';
import { hintAboutNetwork, messageOf, Mistake } from './mistake.js';
import { isFromLibrary, Recorder, type Subject } from './recorder.js';
import { show } from './show.js';
import { parseCode } from './syntax.js';
import { RECORDER, translate, type Import } from './translate.js';
import { unfenced } from './unfenced.js';

interface Evaluated {
  readonly subject: Subject;
  readonly subjects: readonly Subject[];
  readonly passedOver: readonly string[];
}

type Scope = Map<string, unknown>;

const NO_GUARD =
  'the code has to end in a guard or a converter, such as arrayOf(isString), or declare one';

/** Loads an entry. A global that it installs takes the place of the name in scope. */
function loadInto(scope: Scope, specifier: string, swap: Swap): unknown {
  const absent = [...scope.keys()].filter((name) => !(name in globalThis));
  const exported = load(specifier, swap);
  for (const name of absent) if (name in globalThis) scope.delete(name);
  return exported;
}

function link(imports: readonly Import[], scope: Scope, swap: Swap): void {
  const imported: Scope = new Map();
  for (const { specifier, names, line } of imports) {
    try {
      loadInto(scope, specifier, swap);
      for (const { exported, local } of names) {
        const value = importName(specifier, exported, swap);
        if (local) imported.set(local, value);
      }
    } catch (error) {
      throw new Mistake('guard', `at line ${line}, ${messageOf(error)}`, line);
    }
  }
  for (const [name, value] of imported) scope.set(name, value);
}

function adviceOn(error: unknown, scope: Scope, code: string): string {
  if (!(error instanceof ReferenceError)) return hintAboutNetwork(error);
  const [, name, inSafari] = /^(\S+) is not defined|find variable: (\S+)/.exec(error.message) ?? [];
  const missing = name ?? inSafari;
  if (!missing) return '';
  if (/^(document|localStorage|Node|(HTML\w*|SVG\w*)?Element)$/.test(missing))
    return '. The code runs in a worker, which has no DOM';
  if (code.includes(`namespace ${missing}`)) return '. A namespace is removed here, as types are';
  return didYouMean(missing, scope.keys());
}

function captureConsole(recorder: Recorder): void {
  const textOf = (value: unknown): string => (typeof value === 'string' ? value : show(value));
  for (const level of ['log', 'info', 'warn', 'error', 'debug'] as const)
    console[level] = (...values: unknown[]) => recorder.print(() => values.map(textOf).join(' '));
}

/** Whether a function shows on the reader's JSON that it is no guard, as one that calls `validate` does. */
function isNoGuard(own: Subject['value'], json: string): boolean {
  try {
    return typeof (own as (value: unknown) => unknown)(readJson(json)) !== 'boolean';
  } catch (error) {
    // `parse` and the assertions throw this. Any other error is reported when the check is made.
    return isGuardError(error);
  }
}

/** Runs the code, and finds what to check. `onPrinted` gets the list that its output goes into. */
export async function evaluate(
  input: Input,
  { swap, onPrinted }: { swap: Swap; onPrinted?: (list: readonly Printed[]) => void },
): Promise<Evaluated> {
  const { imports, body } = translate(parseCode(unfenced(input.code)));
  const library = inScope(swap);
  const recorder = new Recorder(
    (name, value) => library.get(name) === value,
    (specifier) => load(specifier, swap),
  );
  onPrinted?.(recorder.printed);
  captureConsole(recorder);

  const module = { exports: {} };
  const scope: Scope = new Map(library);
  scope.set('require', recorder.require).set('module', module).set('exports', module.exports);
  link(imports, scope, swap);
  scope.set(RECORDER, recorder);
  // As after a script tag.
  Object.assign(globalThis, { Narrowly: load('narrowly', swap), window: globalThis });

  // The inner function lets the code declare a name that is in scope already.
  const run = new Function(...scope.keys(), `return (async () => {${body}})()`);
  try {
    await run(...scope.values());
  } catch (error) {
    const { line } = recorder;
    const message = `in the statement at line ${line}, ${messageOf(error)}${adviceOn(error, scope, input.code)}`;
    throw new Mistake('guard', message, line);
  }

  const passedOver = recorder.passOver((own) => isNoGuard(own, input.json));
  const { all, likeliest } = recorder.subjects();
  const subject = all.find(({ name }) => name === input.subject) ?? likeliest;
  if (!subject) throw new Mistake('guard', NO_GUARD);
  const [maker] = [...library].find(([, value]) => value === subject.value) ?? [];
  if (maker && !isFromLibrary(subject.value))
    throw new Mistake('guard', `${maker} is not a guard itself, and needs arguments`);
  return { subject, subjects: all, passedOver };
}
