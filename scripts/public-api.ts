import { readFileSync, readdirSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';

/** One exported name, with what its doc comment says. */
export interface Export {
  readonly name: string;
  readonly isType: boolean;
  readonly summary: string;
  readonly example: string;
  /** One, or one for each overload and one for the body. */
  readonly statements: readonly ts.Statement[];
}

export interface Module {
  /** From `src`, without the extension. */
  readonly path: string;
  readonly exports: readonly Export[];
}

const ROOT_FOLDERS = ['core', 'predicates', 'composers', 'rules', 'inspect', 'match'];

/** The folders that are entries of their own, under the same name. */
export const ENTRY_FOLDERS = [
  'compile',
  'specialize',
  'type-text',
  'convert',
  'contracts',
  'messages',
];

function exportOf(statement: ts.Statement): Export | undefined {
  const modifiers = ts.canHaveModifiers(statement) ? ts.getModifiers(statement) : undefined;
  if (!modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword)) return undefined;
  const variable = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations[0]
    : undefined;
  const name = (variable ?? (statement as ts.DeclarationStatement)).name?.getText();
  if (name === undefined) return undefined;
  const comment = /\/\*\*([^]*?)\*\//.exec(
    statement.getFullText().slice(0, statement.getLeadingTriviaWidth()),
  );
  const [summary = '', example = ''] = (comment?.[1] ?? '')
    .replace(/^ \* ?/gm, '')
    .split(/^@example/m);
  return {
    name,
    isType: ts.isTypeAliasDeclaration(statement) || ts.isInterfaceDeclaration(statement),
    summary: summary.trim().replace(/\s+/g, ' '),
    example: example.trim(),
    statements: [statement],
  };
}

function readModule(path: string): Module {
  const source = ts.createSourceFile(
    path,
    readFileSync(`src/${path}.ts`, 'utf8'),
    ts.ScriptTarget.Latest,
    true,
  );
  const all = source.statements.flatMap((statement) => exportOf(statement) ?? []);
  // Overloads repeat a name; the first holds the comment.
  const exports = all
    .filter((item, index) => all.findIndex(({ name }) => name === item.name) === index)
    .map((item) => ({
      ...item,
      statements: all.flatMap(({ name, statements }) => (name === item.name ? statements : [])),
    }));
  return { path, exports };
}

/** The modules of some folders in `src`. Whatever they export outside `internal` is public. */
export function publicModules(folders: readonly string[] = ROOT_FOLDERS): Module[] {
  return folders.flatMap((folder) =>
    readdirSync(`src/${folder}`, { recursive: true, encoding: 'utf8' })
      .map((file) => posix.join(folder, file.replaceAll('\\', '/')))
      .filter((file) => file.endsWith('.ts') && !/\/(internal\/|(index|register)\.ts$)/.test(file))
      .sort()
      .map((file) => readModule(file.slice(0, -'.ts'.length))),
  );
}
