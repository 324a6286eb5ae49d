import { readFileSync } from 'node:fs';
import { Project, ts } from 'ts-morph';
import { Problem, messageOf } from '../problem.js';
import { withMarks } from './alias-marks.js';
import { configFinder, type Config, type ReadFile } from './config.js';
import { decode } from './decode.js';

/** Where ts-morph keeps the compiler's own libraries, in memory. */
const LIBRARIES = '/node_modules/typescript/lib';

function programOf(config: Config, inputs: readonly string[], readFile: ReadFile): ts.Program {
  const options: ts.CompilerOptions = {
    types: ['*'],
    ...config.options,
    // Without this the checker would drop `null` and `undefined` from every union.
    strictNullChecks: true,
  };
  const memory = new Project().getModuleResolutionHost();
  const host = ts.createCompilerHost(options, true);
  host.getDefaultLibLocation = () => LIBRARIES;
  host.getDefaultLibFileName = () => `${LIBRARIES}/${ts.getDefaultLibFileName(options)}`;
  host.readFile = readFile;
  host.getSourceFile = (path, version) => {
    const isLibrary = path.startsWith(`${LIBRARIES}/`);
    const text = isLibrary ? memory.readFile(path) : readFile(path);
    if (text === undefined) return undefined;
    return ts.createSourceFile(path, isLibrary ? text : withMarks(path, text), version, true);
  };
  // The project's other files may add to a type, or declare a global one.
  return ts.createProgram([...inputs, ...config.files], options, host);
}

/** Gives the program for a group of sources. Groups in one project share it. */
export function programsFor(
  groups: readonly (readonly string[])[],
  project: string | undefined,
  onRead: (path: string) => void,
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
  const configOf = configFinder(project, readFile);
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
