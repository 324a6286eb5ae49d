import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

/** The names, of values and of types, that each entry of a built package declares. */
export function exportsOf(folder) {
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const entries = Object.entries(manifest.exports).flatMap(([entry, { require }]) =>
    require ? [[entry, join(folder, require.types)]] : [],
  );
  const program = ts.createProgram(
    entries.map(([, file]) => file),
    { module: ts.ModuleKind.NodeNext, types: [], noLib: true },
  );
  const checker = program.getTypeChecker();
  const namesIn = (file) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
      .map(({ name }) => name);
  return Object.fromEntries(entries.map(([entry, file]) => [entry, namesIn(file).sort()]));
}
