import { Project, ts } from 'ts-morph';
import { withNotNullish } from '../patches/not-nullish.js';

/** Where ts-morph keeps the compiler's own libraries, in memory. */
export const LIBRARIES = '/node_modules/typescript/lib';

let memory: ts.ModuleResolutionHost | undefined;

export function readLibrary(path: string): string | undefined {
  memory ??= new Project().getModuleResolutionHost();
  const text = memory.readFile(path);
  return text && withNotNullish(text);
}

const parsed = new Map<string, ts.SourceFile | undefined>();

/** Parsing the libraries is most of a small run, so each project and each run of `--watch` shares them. */
export function libraryFile(
  path: string,
  target: ts.ScriptTarget | ts.CreateSourceFileOptions,
): ts.SourceFile | undefined {
  const key = `${typeof target === 'object' ? target.languageVersion : target} ${path}`;
  if (!parsed.has(key)) {
    const text = readLibrary(path);
    parsed.set(key, text === undefined ? text : ts.createSourceFile(path, text, target, true));
  }
  return parsed.get(key);
}
