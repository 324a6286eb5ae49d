/** The TypeScript type of a predicate, by the first pattern that its name matches. */
const LEAF_TYPES: readonly (readonly [RegExp, string])[] = [
  [/^empty string/, '""'],
  [/^boolean string/, '"true" | "false"'],
  [/.string|address|URL|UUID|ISO/, 'string'],
  [/number|integer|NaN/, 'number'],
  [/bigint/, 'bigint'],
  [/view/, 'ArrayBufferView'],
  [/^typed/, 'ArrayBufferView'],
  [/array/, 'unknown[]'],
  [/class/, 'Function'],
  [/function/, 'Function'],
  [/^(plain|empty|record)/, 'Record<string, unknown>'],
  [/^async gen/, 'AsyncGenerator<unknown, unknown, unknown>'],
  [/^async/, 'AsyncIterable<unknown>'],
  [/^generator/, 'Generator<unknown, unknown, unknown>'],
  [/iterable/, 'Iterable<unknown>'],
  [/iterator/, 'Iterator<unknown, unknown, unknown>'],
  [/.object|boxed|stream|WeakRef/, 'object'],
  [/Error/, 'Error'],
  [/Date/, 'Date'],
  [/thenable/, 'PromiseLike<unknown>'],
  [/^Promise/, 'Promise<unknown>'],
  [/^Map/, 'Map<unknown, unknown>'],
  [/^Set/, 'Set<unknown>'],
  [/WeakMap/, 'WeakMap<object, unknown>'],
  [/WeakSet/, 'WeakSet<object>'],
  [/property/, 'string | number | symbol'],
  [/primitive/, 'string | number | boolean | bigint | symbol | null | undefined'],
  [/JSON/, 'JsonValue'],
  [/defined value/, '{} | null'],
  [/nullish/, '{}'],
  [/non-null/, '{} | undefined'],
];

/** The names that no pattern matches are types already. */
export const leafType = (name: string): string =>
  LEAF_TYPES.find(([pattern]) => pattern.test(name))?.[1] ?? name.replace(' or ', ' | ');
