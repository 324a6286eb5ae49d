import { relative } from 'node:path';
import type { ts } from 'ts-morph';

/** A fault in what the user gave. It is printed without a stack. */
export class Problem extends Error {}

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);

/** A path as the user would type it. */
export const shown = (path: string): string => relative('.', path) || '.';

export const placeIn = (file: ts.SourceFile, position: number): string =>
  `${shown(file.fileName)}:${file.getLineAndCharacterOfPosition(position).line + 1}`;

export const placeOf = (node: ts.Node): string => placeIn(node.getSourceFile(), node.getStart());

/** A problem with one type, which leaves the others readable. */
export class TypeProblem extends Problem {
  constructor(
    readonly node: ts.Node,
    readonly reason: string,
    /** The name of the type at fault, if it has one. */
    readonly subject?: string,
  ) {
    super(`${placeOf(node)}: ${reason}`);
  }
}

export const problemAt = (node: ts.Node, reason: string): Problem => new TypeProblem(node, reason);

/** Gathers problems, so that one run reports them all. */
export class Problems {
  private readonly messages = new Set<string>();

  attempt<T>(action: () => T): T | undefined {
    try {
      return action();
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      this.messages.add(error.message);
      return undefined;
    }
  }

  throwAny(): void {
    if (this.messages.size) throw new Problem([...this.messages].join('\n'));
  }
}
