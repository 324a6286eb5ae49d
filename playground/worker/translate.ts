// Turns a module into the body of a function that tells a `Recorder` what each statement gave.
import type { AnyNode, Identifier, ImportDeclaration, Literal, Pattern } from 'acorn';
import type { Place } from './recorder.js';
import type { Parsed } from './syntax.js';

/** The name by which the translated code knows its `Recorder`. */
export const RECORDER = '$playground';

export interface Import {
  readonly specifier: string;
  readonly line: number;
  /** The whole entry is the export `*`, and what is only passed on has no local name. */
  readonly names: readonly { readonly exported: string; readonly local?: string }[];
}

interface Translation {
  readonly imports: readonly Import[];
  readonly body: string;
}

interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

const lineOf = (node: AnyNode): number => node.loc!.start.line;

const nameOf = (node: Identifier | Literal): string =>
  node.type === 'Identifier' ? node.name : String(node.value);

function namesIn(pattern: Pattern | null): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name];
    case 'ArrayPattern':
      return pattern.elements.flatMap(namesIn);
    case 'ObjectPattern':
      return pattern.properties.flatMap((one) =>
        namesIn(one.type === 'Property' ? one.value : one),
      );
    case 'AssignmentPattern':
      return namesIn(pattern.left);
    case 'RestElement':
      return namesIn(pattern.argument);
    default:
      return [];
  }
}

/** The statements directly within a statement, leaving those of functions alone. */
function statementsIn(node: AnyNode): readonly (AnyNode | null | undefined)[] {
  switch (node.type) {
    case 'BlockStatement':
      return node.body;
    case 'IfStatement':
      return [node.consequent, node.alternate];
    case 'TryStatement':
      return [node.block, node.handler?.body];
    case 'SwitchStatement':
      return node.cases.flatMap(({ consequent }) => consequent);
    case 'ForStatement':
    case 'ForInStatement':
    case 'ForOfStatement':
    case 'WhileStatement':
    case 'DoWhileStatement':
    case 'LabeledStatement':
    case 'WithStatement':
      return [node.body];
    default:
      return [];
  }
}

function exportedBy(specifier: ImportDeclaration['specifiers'][number]): string {
  if (specifier.type === 'ImportSpecifier') return nameOf(specifier.imported);
  return specifier.type === 'ImportDefaultSpecifier' ? 'default' : '*';
}

/** Where each `import()` starts. */
function dynamicImports(tree: unknown): number[] {
  if (typeof tree !== 'object' || tree === null) return [];
  const node = tree as AnyNode;
  const inner = Object.values(tree).flatMap(dynamicImports);
  return node.type === 'ImportExpression' ? [node.start, ...inner] : inner;
}

function applied(text: string, edits: Edit[]): string {
  let result = '';
  let done = 0;
  for (const edit of edits.sort((a, b) => a.start - b.start || a.end - b.end)) {
    result += text.slice(done, edit.start) + edit.text;
    done = edit.end;
  }
  return result + text.slice(done);
}

export function translate({ text, tree, tokens }: Parsed): Translation {
  const edits: Edit[] = [];
  const imports: Import[] = [];
  /** Calls that go at the end, when each variable has its last value. */
  const declarations: string[] = [];
  const words = tokens.map(({ start, end }) => text.slice(start, end));

  const replace = (start: number, end: number, by: string): number =>
    edits.push({ start, end, text: by });

  /** Wraps what a statement holds, from `start` up to its semicolon. */
  function wrap(statement: AnyNode, before: string, after: string, start = statement.start): void {
    const { end } = statement;
    replace(statement.start, start, before);
    replace(text[end - 1] === ';' ? end - 1 : end, end, after);
  }

  function declare(name: string, start: number, place: Place): void {
    declarations.push(`${RECORDER}.declared('${name}', ${name}, ${start}, '${place}');`);
  }

  function noteDeclaration(node: AnyNode, isLast: boolean): void {
    if (node.type === 'FunctionDeclaration' && node.id)
      declare(node.id.name, node.start, isLast ? 'lastFunction' : 'earlier');
    if (node.type !== 'VariableDeclaration') return;
    for (const { id } of node.declarations)
      for (const name of namesIn(id)) declare(name, id.start, isLast ? 'lastVariable' : 'earlier');
  }

  function noteNested(statement: AnyNode): void {
    for (const inner of statementsIn(statement)) {
      if (inner?.type === 'ExpressionStatement') wrap(inner, `${RECORDER}.completed((`, '));');
      else if (inner) noteNested(inner);
    }
  }

  /** TypeScript lets a type be imported as a value is, and then only the import names it. */
  const isType = (name: string): boolean =>
    /^[A-Z]/.test(name) && words.indexOf(name) === words.lastIndexOf(name);

  function noteImport(node: ImportDeclaration): void {
    const names = node.specifiers
      .map((one) => ({ exported: exportedBy(one), local: one.local.name }))
      .filter(({ local }) => !isType(local));
    // Braces that are left empty held types alone.
    const isBare = /^import\s*['"]/.test(text.slice(node.start, node.end));
    if (names.length || isBare)
      imports.push({ specifier: nameOf(node.source), line: lineOf(node), names });
  }

  function noteStatement(node: AnyNode, isLast: boolean): void {
    const line = lineOf(node);
    switch (node.type) {
      case 'ImportDeclaration':
        noteImport(node);
        replace(node.start, node.end, '');
        break;
      case 'ExportAllDeclaration':
        imports.push({ specifier: nameOf(node.source), line, names: [] });
        replace(node.start, node.end, '');
        break;
      case 'ExportNamedDeclaration':
        if (node.declaration) noteDeclaration(node.declaration, isLast);
        if (node.source && node.specifiers.length) {
          const names = node.specifiers.map(({ local }) => ({ exported: nameOf(local) }));
          imports.push({ specifier: nameOf(node.source), line, names });
        }
        for (const { local, exported } of node.source ? [] : node.specifiers)
          if (nameOf(exported) === 'default') declare(nameOf(local), node.start, 'default');
        replace(node.start, node.declaration?.start ?? node.end, '');
        break;
      case 'ExportDefaultDeclaration': {
        const { declaration } = node;
        const afterKeywords =
          tokens[tokens.findIndex(({ start }) => start === node.start) + 1]!.end;
        const isDeclared =
          declaration.type === 'FunctionDeclaration' || declaration.type === 'ClassDeclaration';
        if (isDeclared && declaration.id) {
          replace(node.start, afterKeywords, '');
          declare(declaration.id.name, node.start, 'default');
        } else wrap(node, `${RECORDER}.exported((`, '));', afterKeywords);
        break;
      }
      case 'ExpressionStatement': {
        const method = node.expression.type === 'AssignmentExpression' ? 'assigned' : 'gave';
        wrap(
          node,
          `try { ${RECORDER}.${method}((`,
          `)); } catch (error) { ${RECORDER}.threw(error); }`,
        );
        break;
      }
      default:
        noteDeclaration(node, isLast);
        noteNested(node);
    }
  }

  const statements = tree.body.filter(({ type }) => type !== 'EmptyStatement');
  for (const node of statements) {
    replace(node.start, node.start, `;${RECORDER}.reached(${lineOf(node)}, ${node.start});`);
    noteStatement(node, node === statements.at(-1));
  }
  for (const start of dynamicImports(tree))
    replace(start, start + 'import'.length, `${RECORDER}.import`);

  const isStrict = statements.some(
    (node) =>
      /^(Import|Export)/.test(node.type) ||
      ('directive' in node && node.directive === 'use strict'),
  );
  const code = applied(text, edits).replace(/^#!.*/, '');
  return { imports, body: `${isStrict ? "'use strict';" : ''}${code}\n;${declarations.join('')}` };
}
