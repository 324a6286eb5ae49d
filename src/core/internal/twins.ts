declare const process: { env: { NODE_ENV?: string } };

/** What to use for a converter, in place of each function that takes only guards. */
const TWINS: Readonly<Record<string, string>> = {
  arrayOf: 'toArrayOf',
  assertIs: 'convert',
  compile: 'compileConverter',
  ensure: 'convert',
  explain: 'tryConvert',
  extend: 'toObjectOf for the object that it extends',
  isIntersection: 'extend or pipe',
  isUnion: 'toUnion',
  lazy: 'toLazy',
  nonNullable: 'pipe with isNotNullish',
  nullable: 'toNullable',
  nullish: 'toNullish',
  objectOf: 'toObjectOf',
  optional: 'toOptional',
  parse: 'convert',
  parseAsync: 'convertAsync',
  recordOf: 'toRecordOf',
  refine: 'pipe',
  specialize: 'specializeConverter',
  strictObjectOf: "toObjectOf with unknownKeys: 'refuse'",
  strip: 'convert',
  toStandardJsonSchema: 'toStandardJsonConverter',
  toStandardSchema: 'toStandardConverter',
  tupleOf: 'toTupleOf',
  validate: 'tryConvert',
};

function nameTwin(given: unknown, where: string, what: string): void {
  if (!(given as { '~convert'?: unknown } | null | undefined)?.['~convert']) return;
  // After the function's name, `where` may give a key or an index.
  const twin = TWINS[where.split(' ')[0]!];
  throw TypeError(`${where} needs ${what}, got a converter${twin ? `: use ${twin}` : ''}`);
}

/**
 * Throws if a bad argument is a converter, and says which function takes one. In a production
 * bundle this is empty and the table is dropped, which leaves the caller's plainer error.
 */
export function refuseConverter(given: unknown, where: string, what: string): void {
  // A bundler replaces this expression but not `typeof process`, and then drops the empty `try`.
  try {
    void process.env.NODE_ENV;
  } catch {
    return nameTwin(given, where, what);
  }
  if (process.env.NODE_ENV !== 'production') nameTwin(given, where, what);
}
