import { assertionOf } from '../../predicates/internal/assertion-of.js';
import { globalNamed } from '../../predicates/internal/built-in.js';
import { leaf } from '../../predicates/internal/leaf.js';
import { inheritsTag } from '../../predicates/internal/web-class.js';
import {
  isStream as isNodeStream,
  type assertIsStream as assertIsNodeStream,
} from '../../predicates/object/is-stream.js';

function isWebStream(value: object, name: string): boolean {
  const type = globalNamed(name);
  return (!!type && value instanceof type) || inheritsTag(value, name);
}

/** A Node stream, a `ReadableStream` or a `WritableStream`. The type describes only the first. */
export const isStream: typeof isNodeStream = /* @__PURE__ */ leaf(
  (value) =>
    typeof value === 'object' &&
    value !== null &&
    (isWebStream(value, 'ReadableStream') ||
      isWebStream(value, 'WritableStream') ||
      isNodeStream(value)),
  'stream',
);

export const assertIsStream: typeof assertIsNodeStream = /* @__PURE__ */ assertionOf(isStream);
