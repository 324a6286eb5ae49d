import { readFileSync } from 'node:fs';

const IMPORTS = `import * as n from 'narrowly';
import { compile } from 'narrowly/compile';
import * as c from 'narrowly/convert';
`;

/** A file for each line of a release's programs, named so that an error tells the line. */
export function programsOf(release) {
  const lines = readFileSync(`test/released/programs-${release}.txt`, 'utf8').split('\n');
  return Object.fromEntries(
    lines.flatMap((line, index) =>
      line && !line.startsWith('//') ? [[`line-${index + 1}.ts`, IMPORTS + line]] : [],
    ),
  );
}
