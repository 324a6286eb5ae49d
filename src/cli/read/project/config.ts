import { existsSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { ts } from 'ts-morph';
import { Problem, placeIn, shown } from '../../problem.js';

export type ReadFile = (path: string) => string | undefined;

export interface Config {
  readonly options: ts.CompilerOptions;
  readonly files: ReadonlySet<string>;
  readonly projectReferences?: readonly ts.ProjectReference[] | undefined;
}

/** With no project, imports resolve with or without an extension. */
const NO_PROJECT: Config = {
  options: {
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
  },
  files: new Set(),
};

/** A project with no files of its own still gives its options. */
const NO_FILES = [18002, 18003];

/** An unknown option or value may be misspelt, or may come from a newer compiler. */
const UNKNOWN_OPTION = [5023, 5025, 6046];

function parseConfig(path: string, readFile: ReadFile, warn: (text: string) => void): Config {
  if (!existsSync(path)) throw new Problem(`${shown(path)}: there is no such file`);
  const source = ts.readJsonConfigFile(path, readFile);
  const host = { ...ts.sys, readFile };
  const config = ts.parseJsonSourceFileConfigFileContent(source, host, dirname(path), {}, path);
  for (const { code, file, start, messageText } of ts.getConfigFileParsingDiagnostics(config)) {
    const place = file && start !== undefined ? placeIn(file, start) : shown(path);
    const text = `${place}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
    if (UNKNOWN_OPTION.includes(code)) warn(text);
    else if (!NO_FILES.includes(code)) throw new Problem(text);
  }
  return { ...config, files: new Set(config.fileNames.map((file) => resolve(file))) };
}

/** Gives the project of a source: the named or nearest one, or one it refers to that lists the source. */
export function configFinder(
  project: string | undefined,
  readFile: ReadFile,
  warn: (text: string) => void,
): (input: string) => Config {
  const parsed = new Map<string, Config>();

  function load(name: string): Config {
    const path = resolve(
      existsSync(name) && statSync(name).isDirectory() ? join(name, 'tsconfig.json') : name,
    );
    if (!parsed.has(path)) parsed.set(path, parseConfig(path, readFile, warn));
    return parsed.get(path)!;
  }

  return (input) => {
    const folder = input.includes('node_modules') ? resolve('.') : dirname(input);
    const path = project ?? ts.findConfigFile(folder, existsSync);
    if (path === undefined) return NO_PROJECT;
    const candidates = new Set([load(path)]);
    for (const config of candidates) {
      if (config.files.has(input)) return config;
      for (const reference of config.projectReferences ?? []) candidates.add(load(reference.path));
    }
    return load(path);
  };
}
