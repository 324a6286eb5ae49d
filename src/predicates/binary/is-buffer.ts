import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard, Holding, Refinement } from '../../core/guard.js';
import type { NodeBuffer } from '../../core/value-types.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

/**
 * Node's `Buffer`. Always false where the global is missing, and bundlers add no polyfill for it.
 *
 * @example
 * isBuffer(Buffer.from('a')); // => true
 * isBuffer(new Uint8Array(1)); // => false
 */
export const isBuffer: Uint8Array extends NodeBuffer ? Refinement<NodeBuffer> : Guard<NodeBuffer> =
  /* @__PURE__ */ leaf(
    (value) =>
      // Node keeps the global behind a getter, so only a view is worth asking about.
      (ArrayBuffer.isView(value) || value instanceof Uint8Array) &&
      !!(globalThis as { Buffer?: { isBuffer?(value: unknown): boolean } }).Buffer?.isBuffer?.(
        value,
      ),
    'Buffer',
  );

export const assertIsBuffer: Assertion<NodeBuffer> = /* @__PURE__ */ assertionOf(isBuffer);

export const areBuffers: Holding<
  typeof isBuffer,
  NodeBuffer[],
  ArrayGuard<NodeBuffer>
> = /* @__PURE__ */ arrayForm(isBuffer);
