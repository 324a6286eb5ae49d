import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard } from '../../core/guard.js';
import type { NodeStream } from '../../core/value-types.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';
import { hasMethod } from '../internal/tag.js';

/**
 * A Node stream, known by its `pipe` and `on` methods. A web stream is not one.
 *
 * @example
 * isStream({ pipe() {}, on() {} }); // => true
 * isStream({ pipe() {} }); // => false
 */
export const isStream: Guard<NodeStream> = /* @__PURE__ */ leaf(
  (value) => typeof value === 'object' && hasMethod(value, 'pipe') && hasMethod(value, 'on'),
  'stream',
);

export const assertIsStream: Assertion<NodeStream> = /* @__PURE__ */ assertionOf(isStream);

export const areStreams: ArrayGuard<NodeStream> = /* @__PURE__ */ arrayForm(isStream);
