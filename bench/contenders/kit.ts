export type Check = (value: unknown) => boolean;

/** Gives a checked copy with only the declared keys, or throws. */
export type Copy = (value: unknown) => unknown;

export type Format = 'uuid' | 'email' | 'uri' | 'date-time';

/** A library's way to say each part of a schema, so that every workload is written once. */
export interface Kit<S> {
  readonly string: S;
  readonly number: S;
  readonly boolean: S;
  readonly integer: S;
  /** A string with bounds on its length. */
  text(least: number, most: number): S;
  format(name: Format): S;
  literal(...values: string[]): S;
  nullable(item: S): S;
  array(item: S): S;
  record(item: S): S;
  /** A key that ends in `?` is optional. */
  object(fields: Record<string, S>, strict?: boolean): S;
  tagged(key: string, members: S[]): S;
}

export type Schema = <S>(kit: Kit<S>) => S;

/** Makes a library's function for a workload. Those written ahead of time go by its name. */
export type Build<F = Check> = (schema: Schema, name: string) => F;

export interface BuildCopy extends Build<Copy> {
  /** Its copies may hold the input's own arrays and records. The docs say so beside its figures. */
  readonly sharesContainers?: boolean;
}

/** What the module that stands for a library exports: its fastest way to do each job. */
export interface Contender {
  readonly check?: Build;
  readonly copy?: BuildCopy;
}

export const using =
  <S, F>(kit: Kit<S>, finish: (schema: S) => F): Build<F> =>
  (schema) =>
    finish(schema(kit));

/** The fields without their `?`, for libraries that mark an optional key on its value. */
export function marked<S>(fields: Record<string, S>, optional: (field: S) => S): Record<string, S> {
  return Object.fromEntries(
    Object.entries(fields).map(([key, field]) =>
      key.endsWith('?') ? [key.slice(0, -1), optional(field)] : [key, field],
    ),
  );
}
