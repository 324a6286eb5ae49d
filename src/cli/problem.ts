import { relative } from 'node:path';
import type { ts } from 'ts-morph';

/** A fault in what the user gave. It is printed without a stack. */
export class Problem extends Error {}

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);

/** A path as the user would type it. */
export const shown = (path: string): string => relative('.', path) || '.';

export function problemIn(file: ts.SourceFile, position: number, reason: string): Problem {
  const { line } = file.getLineAndCharacterOfPosition(position);
  return new Problem(`${shown(file.fileName)}:${line + 1}: ${reason}`);
}

export const problemAt = (node: ts.Node, reason: string): Problem =>
  problemIn(node.getSourceFile(), node.getStart(), reason);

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
