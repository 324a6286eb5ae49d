import { ts } from 'ts-morph';

/** Text to add to a source in memory. It has no line end, so that no line moves. */
export interface Insertion {
  readonly at: number;
  readonly text: string;
}

/** The statements of a file and of its namespaces. */
export function statementsIn(node: ts.Node): ts.Statement[] {
  if (ts.isModuleDeclaration(node)) return node.body ? statementsIn(node.body) : [];
  if (!ts.isSourceFile(node) && !ts.isModuleBlock(node)) return [];
  return node.statements.flatMap((statement) => [statement, ...statementsIn(statement)]);
}

export function withInsertions(text: string, insertions: readonly Insertion[]): string {
  let end = 0;
  let result = '';
  for (const { at, text: added } of [...insertions].sort((a, b) => a.at - b.at)) {
    result += text.slice(end, at) + added;
    end = at;
  }
  return result + text.slice(end);
}
