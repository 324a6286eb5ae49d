/** A TypeScript file of interfaces that refer to each other, at some 20 lines each. */
export function relatedTypes(count: number): string {
  const models = Array.from({ length: count }, (_, index) => {
    const other = (step: number): string => `Model${(index * 7 + step) % count}`;
    return `export interface Model${index} extends Base {
  kind: 'model${index}';
  /** @maxLength 80 */
  name${index}: string;
  count: number;
  state: 'draft' | 'live' | 'gone';
  parent?: ${other(1)};
  children: ${other(2)}[];
  byName: Record<string, ${other(3)}>;
  either: ${other(4)} | ${other(5)} | null;
  page: Page<${other(6)}>;
  patch?: Partial<Pick<${other(7)}, 'count' | 'state'>>;
  related?: AnyModel;
  range: [number, number?];
  nested: {
    flag: boolean;
    tags: readonly string[];
  };
}
`;
  });
  return `interface Base { id: string; createdAt: Date }
interface Page<T> { items: T[]; next: string | null }
export type AnyModel = ${models.map((_, index) => `Model${index}`).join(' | ')};

${models.join('\n')}`;
}
