import type { ObjectAssertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

/**
 * A function written with `class`. Built-in constructors and plain functions are refused.
 *
 * @example
 * isClass(class {}); // => true
 * isClass(function Point() {}); // => false
 */
export const isClass: Refinement<new (...args: unknown[]) => unknown> = /* @__PURE__ */ leaf(
  (value) =>
    typeof value === 'function' &&
    // A method may be named `class` too, but only a constructor has a fixed `prototype`.
    Object.getOwnPropertyDescriptor(value, 'prototype')?.writable === false &&
    Function.prototype.toString.call(value).startsWith('class'),
  'class',
);

export const assertIsClass: ObjectAssertion<new (...args: unknown[]) => unknown> =
  /* @__PURE__ */ assertionOf(isClass);

export const areClasses: Refinement<(new (...args: unknown[]) => unknown)[]> =
  /* @__PURE__ */ arrayForm(isClass);
