import type { Assertion } from '../../core/assertion.js';
import type { Refinement, UnionRefinement } from '../../core/guard.js';
import { withNode, type Check } from '../../core/internal/node.js';
import { DEFAULT_MAX_DEPTH, levelOf, overflows } from '../../core/internal/recursion.js';
import type { JsonValue } from '../../core/value-types.js';
import { arrayForm, isArrayWhere } from '../internal/array-form.js';
import { fail } from '../internal/assertion-of.js';
import { isPlainObject } from './is-plain-object.js';

const NAME = 'JSON value';

const holdsJson = (value: unknown): boolean =>
  isArrayWhere(isPlainObject(value) ? Object.values(value) : value, isJsonValue);

const holdsJsonWithinLimit = /* @__PURE__ */ levelOf(() => holdsJson, DEFAULT_MAX_DEPTH, false);

/** The same check with its node, which readers use to find the place of a bad member. */
const describedLevel = (): Check =>
  withNode(holdsJson, {
    kind: 'record',
    label: NAME,
    guard: isJsonValue,
    open: (value) =>
      Array.isArray(value) ? value.entries() : isPlainObject(value) && Object.entries(value),
  });

/**
 * A value that JSON can hold: finite numbers, strings, booleans, `null`, and arrays and plain
 * objects of them, with no cycle and at most 1,000 levels.
 *
 * @example
 * isJsonValue({ a: [1, null] }); // => true
 * isJsonValue({ a: undefined }); // => false
 */
export const isJsonValue: UnionRefinement<
  JsonValue,
  Exclude<JsonValue, string | boolean | null>
> = /* @__PURE__ */ withNode(
  (value) =>
    typeof value === 'object'
      ? value === null || holdsJsonWithinLimit(value)
      : typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value),
  { kind: 'type', name: NAME, resolve: describedLevel, maxDepth: DEFAULT_MAX_DEPTH },
);

export const assertIsJsonValue: Assertion<JsonValue> = (value, options) => {
  const before = overflows;
  if (!isJsonValue(value))
    fail(value, NAME, options, before === overflows ? 'wrong_type' : 'too_deep');
};

export const areJsonValues: Refinement<JsonValue[]> = /* @__PURE__ */ arrayForm(isJsonValue);
