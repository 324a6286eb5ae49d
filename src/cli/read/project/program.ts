import { readFileSync } from 'node:fs';
import { ts } from 'ts-morph';
import { Problem, messageOf } from '../../problem.js';
import { marksFor } from '../patches/alias-marks.js';
import { defaultUses } from '../patches/defaults.js';
import { withInsertions } from '../patches/insertions.js';
import { configFinder, type Config, type ReadFile } from './config.js';
import { decode } from './decode.js';
import { LIBRARIES, libraryFile } from './libraries.js';

function programOf(config: Config, inputs: readonly string[], readFile: ReadFile): ts.Program {
  const options: ts.CompilerOptions = {
    types: ['*'],
    ...config.options,
    // Without this the checker would drop `null` and `undefined` from every union.
    strictNullChecks: true,
  };
  const host = ts.createCompilerHost(options, true);
  host.getDefaultLibLocation = () => LIBRARIES;
  host.getDefaultLibFileName = () => `${LIBRARIES}/${ts.getDefaultLibFileName(options)}`;
  host.readFile = readFile;
  // Doc comments are read from the text, where they are needed.
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  host.getSourceFile = (path, version) => {
    if (path.startsWith(`${LIBRARIES}/`)) return libraryFile(path, version);
    const text = readFile(path);
    if (text === undefined) return undefined;
    const parse = (source: string): ts.SourceFile =>
      ts.createSourceFile(path, source, version, true);
    const file = parse(text);
    const insertions = [...marksFor(file), ...defaultUses(file)];
    return insertions.length ? parse(withInsertions(text, insertions)) : file;
  };
  // The project's other files may add to a type, or declare a global one.
  return ts.createProgram([...inputs, ...config.files], options, host);
}

/** Gives the program for a group of sources. Groups in one project share it. */
export function programsFor(
  groups: readonly (readonly string[])[],
  project: string | undefined,
  onRead: (path: string) => void,
  warn: (text: string) => void,
): (group: readonly string[]) => ts.Program {
  const readFile: ReadFile = (path) => {
    onRead(path);
    if (!ts.sys.fileExists(path)) return undefined;
    try {
      return decode(readFileSync(path), path);
    } catch (error) {
      throw error instanceof Problem ? error : new Problem(messageOf(error));
    }
  };
  const configOf = configFinder(project, readFile, warn);
  const programs = new Map<Config, ts.Program>();
  return ([first]) => {
    const config = configOf(first!);
    if (!programs.has(config)) {
      const inputs = groups.filter(([other]) => configOf(other!) === config).flat();
      programs.set(config, programOf(config, inputs, readFile));
    }
    return programs.get(config)!;
  };
}
