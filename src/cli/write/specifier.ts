import { dirname, isAbsolute, relative } from 'node:path';
import { ts } from 'ts-morph';
import { Problem, shown } from '../problem.js';

const EXTENSION = /(\.d)?\.([cm]?)tsx?$/;

/** Gives the way that an output imports a file, in the module mode of its project. */
export function specifiers(program: ts.Program, output: string): (file: string) => string {
  const options = program.getCompilerOptions();
  const { module = ts.ModuleKind.ESNext, moduleResolution } = options;
  const isNodeStyle =
    !options.configFilePath ||
    (module >= ts.ModuleKind.Node16 && module <= ts.ModuleKind.NodeNext) ||
    moduleResolution === ts.ModuleResolutionKind.Node16 ||
    moduleResolution === ts.ModuleResolutionKind.NodeNext;
  const keepsTs = options.allowImportingTsExtensions ?? options.rewriteRelativeImportExtensions;

  function inPackage(file: string): string {
    const [, name = '', rest = ''] =
      /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)\/(.*)/.exec(file) ?? [];
    const bare = name.replace(/^@types\/(.+)__/, '@$1/').replace(/^@types\//, '');
    const candidates = [bare, `${bare}/${rest.replace(EXTENSION, '.$2js')}`];
    const modes = [ts.ModuleKind.ESNext, ts.ModuleKind.CommonJS] as const;
    const found = candidates.find((candidate) =>
      modes.some((mode) => {
        const { resolvedModule } = ts.resolveModuleName(
          candidate,
          output,
          options,
          ts.sys,
          undefined,
          undefined,
          mode,
        );
        return (
          resolvedModule &&
          ts.sys.realpath!(resolvedModule.resolvedFileName) === ts.sys.realpath!(file)
        );
      }),
    );
    if (found) return found;
    throw new Problem(
      `${shown(output)} cannot import ${shown(file)}, since its package does not export that file`,
    );
  }

  return (file) => {
    // The name of a package, or of a `declare module`.
    if (!isAbsolute(file)) return file;
    if (file.includes('/node_modules/')) return inPackage(file);
    const path = relative(dirname(output), file)
      .replace(/\\/g, '/')
      .replace(EXTENSION, (whole, isDeclaration: string | undefined, format: string) =>
        keepsTs && !isDeclaration ? whole : isNodeStyle || format ? `.${format}js` : '',
      );
    return path.startsWith('../') ? path : `./${path}`;
  };
}
