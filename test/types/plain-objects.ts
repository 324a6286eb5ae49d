import * as n from 'narrowly';
import { typeOf } from './exact.js';

interface Options {
  url?: string;
}
class Hidden {
  #key = 1;
  url = this.#key;
}
declare class Private {
  private key;
  url: number;
}
declare class Protected<T> {
  protected key: T;
  url: number;
}

export function classes<T>(input: string | null | Hidden | Private | Protected<T> | Options) {
  if (n.isPlainObject(input)) return typeOf(input.url).is<string | undefined>();
  typeOf(input).is<string | null | Hidden | Private | Protected<T> | Options>();
  n.assertIsPlainObject(input);
  typeOf(input.url).is<string | undefined>();
}

export function bothBranches(input: Private | { url: string } | Record<string, string> | [1]) {
  if (n.isPlainObject(input)) input.url?.trim();
  else typeOf(input).is<Private | { url: string } | Record<string, string> | [1]>();
}

// An instance is a record, and an object may have all the members of a class that hides none.
export function kept(input: Private | { url: string }, other: Error | { message: number }) {
  if (n.isRecord(input)) typeOf(input.url).is<string | number>();
  if (n.isPlainObject(other)) typeOf(other.message).is<string | number>();
}

export function checkedTwice(input: { url: string } | Record<string, number> | [1]) {
  if (n.isRecord(input) && n.isPlainObject(input)) 'a' satisfies typeof input.url;
}

export function untyped(input: ReturnType<JSON['parse']>, other: unknown, key: symbol) {
  if (n.isPlainObject(other)) typeOf(other).is<Record<string, unknown>>();
  if (n.isPlainObject(input)) return typeOf(input[key] ?? input.url).is<unknown>();
  input.still.any();
  n.assertIsPlainObject(input);
  input[key] = 1;
}

export function sorted(input: string | Options) {
  if (n.isObject(input)) typeOf(input).is<Options>();
  else typeOf(input).is<string>();
}
