import { dirname, isAbsolute, relative } from 'node:path';
import { ts } from 'ts-morph';
import { Problem, shown } from '../problem.js';
import {
  EXTENSION,
  filesAt,
  isForeign,
  isInstalled,
  specifiersFor,
} from '../read/modules/packages.js';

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

  const inPackage = (file: string): string | undefined =>
    specifiersFor(file).find((specifier) =>
      filesAt(program, output, specifier).some(
        (found) => ts.sys.realpath!(found) === ts.sys.realpath!(file),
      ),
    );

  return (file) => {
    // The name of a package, or of a `declare module`.
    if (!isAbsolute(file)) return file;
    const specifier = isForeign(file, output) && inPackage(file);
    if (specifier) return specifier;
    if (isInstalled(file)) {
      throw new Problem(
        `${shown(output)} cannot import ${shown(file)}, since its package does not export that file`,
      );
    }
    const path = relative(dirname(output), file)
      .replace(/\\/g, '/')
      .replace(EXTENSION, (whole, isDeclaration: string | undefined, format: string) =>
        keepsTs && !isDeclaration ? whole : isNodeStyle || format ? `.${format}js` : '',
      );
    return path.startsWith('../') ? path : `./${path}`;
  };
}
