// The input as a URL's fragment, which browsers send to no server.
import type { Input } from './protocol.js';

/** Links live on in other people's notes: another format needs another prefix. */
const PREFIX = '#v1=';
/** Chromium refuses a URL of 2 MiB. */
const LONGEST_LINK = 1_000_000;
/** A short link could otherwise unpack to gigabytes. */
const MOST_BYTES = 5_000_000;

export function isInput(value: unknown): value is Input {
  const { code, json, subject = '', language = '' } = Object(value) as Record<string, unknown>;
  return [code, json, subject, language].every((field) => typeof field === 'string');
}

/** The fragment for an input, unless that is too large for a link. */
export async function fragmentOf(input: Input): Promise<string | undefined> {
  const { code, json, subject, language } = input;
  const plain = new Blob([JSON.stringify({ code, json, subject, language })]);
  if (plain.size > MOST_BYTES) return undefined;
  // This format ends in a checksum, so a link that was cut or altered is noticed.
  const packed = new Response(plain.stream().pipeThrough(new CompressionStream('deflate')));
  const bytes = new Uint8Array(await packed.arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  const fragment = PREFIX + base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  return fragment.length > LONGEST_LINK ? undefined : fragment;
}

function limited(): TransformStream<Uint8Array, Uint8Array> {
  let size = 0;
  return new TransformStream({
    transform(chunk, output) {
      size += chunk.length;
      if (size > MOST_BYTES) throw new RangeError('The link holds too much.');
      output.enqueue(chunk);
    },
  });
}

/** The input in a fragment, unless that is broken. */
export async function inputIn(fragment: string): Promise<Input | undefined> {
  try {
    // Mail and chat programs escape characters, and take a sentence's punctuation into a link.
    const text = decodeURIComponent(fragment).replace(/[\s.,;:!?)\]>]+$/, '');
    if (!text.startsWith(PREFIX)) return undefined;
    const base64 = text.slice(PREFIX.length).replaceAll('-', '+').replaceAll('_', '/');
    const packed = new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]);
    const plain = packed
      .stream()
      .pipeThrough(new DecompressionStream('deflate'))
      .pipeThrough(limited());
    const input: unknown = await new Response(plain).json();
    return isInput(input) ? input : undefined;
  } catch {
    return undefined;
  }
}
