// The modules that scripts/build-playground.ts writes.

declare module 'built:entries' {
  /** A loader for each entry of the package, by its specifier. */
  const entries: ReadonlyMap<string, () => Readonly<Record<string, unknown>>>;
  export default entries;
}

declare module 'built:names' {
  /** What each entry exports, by its specifier. */
  export const names: Readonly<Record<string, readonly string[]>>;
  export const summaries: ReadonlyMap<string, string>;
}

declare module 'built:worker' {
  /** The worker's whole program, as text. */
  const source: string;
  export default source;
}
