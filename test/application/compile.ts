import { readFileSync } from 'node:fs';
import { tsc } from '../support/compilers.js';
import { installedProject } from '../support/installed-project.js';

export const read = (file) => readFileSync(`test/application/${file}`, 'utf8');

/** What a compiler says of the application, with the schemas of one library and with declarations. */
export function compileApplication(library, compiler) {
  const home = installedProject(
    `application-${library}-${compiler}`,
    { 'app.tsx': read('app.tsx'), 'schemas.ts': read(`with-${library}.ts`) },
    { jsx: 'react-jsx', paths: { '#schemas': ['./schemas.ts'] } },
  );
  return tsc(compiler, '-p', home);
}
