import { Project, type ts } from 'ts-morph';
import { withNotNullish } from '../patches/not-nullish.js';

/** Where ts-morph keeps the compiler's own libraries, in memory. */
export const LIBRARIES = '/node_modules/typescript/lib';

let memory: ts.ModuleResolutionHost | undefined;

export function readLibrary(path: string): string | undefined {
  memory ??= new Project().getModuleResolutionHost();
  const text = memory.readFile(path);
  return text && withNotNullish(text);
}
