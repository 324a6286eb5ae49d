export type Check = (value: unknown) => boolean;

/** A library's way to say each part of a schema, so that every workload is written once. */
export interface Kit<S> {
  readonly string: S;
  readonly number: S;
  readonly boolean: S;
  literal(...values: string[]): S;
  nullable(item: S): S;
  array(item: S): S;
  record(item: S): S;
  /** A key that ends in `?` is optional. */
  object(fields: Record<string, S>, strict?: boolean): S;
  tagged(key: string, members: S[]): S;
  /** The library's fastest way to get a yes or a no. */
  check(schema: S): Check;
}

export type Schema = <S>(kit: Kit<S>) => S;

/** Makes a library's check for a workload. Checks that were written ahead of time go by its name. */
export type Build = (schema: Schema, name: string) => Check;

/** What the module that stands for a library exports. */
export type Contender = { readonly kit: Kit<unknown> } | { readonly build: Build };

export const buildOf = (contender: Contender): Build =>
  'build' in contender ? contender.build : (schema) => contender.kit.check(schema(contender.kit));

/** The fields without their `?`, for libraries that mark an optional key on its value. */
export function marked<S>(fields: Record<string, S>, optional: (field: S) => S): Record<string, S> {
  return Object.fromEntries(
    Object.entries(fields).map(([key, field]) =>
      key.endsWith('?') ? [key.slice(0, -1), optional(field)] : [key, field],
    ),
  );
}
