import * as n from 'narrowly';
import { typeOf } from '../exact.js';

interface Options {
  url?: string;
}
type Web = URL | URLSearchParams | Request | Headers | Blob | AbortSignal | ReadableStream<string>;

export function address(input: string | URL | { url?: string }) {
  if (n.isPlainObject(input)) return input.url?.trim();
  typeOf(input).is<string | URL | { url?: string }>();
}

export function records(input: string | Web | Options) {
  if (n.isRecord(input)) typeOf(input.url).is<string | undefined>();
  if (n.isNonEmptyObject(input)) typeOf(input.url).is<string | undefined>();
  if (n.isPlainObject(input)) typeOf(input.url).is<string | undefined>();
  n.match(input).when(n.isPlainObject, ({ url }) => typeOf(url).is<string | undefined>());
  n.assertIsPlainObject(input);
  typeOf(input.url).is<string | undefined>();
}

export function body(input: ArrayBufferView | FormData | Options) {
  if (n.isPlainObject(input)) typeOf(input.url).is<string | undefined>();
}

// A shape with a rest takes any object that has its keys.
export function sized(input: Blob | { name: string }) {
  if (n.objectOf({ size: n.isInteger }, n.isUnknown)(input)) input.slice();
}
