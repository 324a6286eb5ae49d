import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';
import { hasMethod } from '../internal/tag.js';

// eslint-disable-next-line @typescript-eslint/ban-ts-comment -- the user's libraries may lack it
/** @ts-ignore */
type Declared = globalThis.Element;

/** The outline of a DOM `Element`, which stands in where the compiler's libraries declare none. */
export interface ElementLike {
  readonly nodeType: number;
  readonly tagName: string;
  getAttribute(name: string): string | null;
}

// The types of React and of Cloudflare Workers each declare an `Element` that is not the DOM's.
type WebElement = [object] extends [Declared]
  ? ElementLike
  : Declared extends ElementLike
    ? Declared
    : ElementLike;

const ELEMENT_NODE = 1;

/**
 * A DOM element of any document: the page's, a frame's or jsdom's. It needs no global.
 *
 * @example
 * isElement({ nodeType: 1, tagName: 'P' }); // => false
 */
export const isElement: Guard<WebElement> = /* @__PURE__ */ leaf((value) => {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Reflect.getPrototypeOf(value);
  if (!prototype || !hasMethod(prototype, 'getAttribute')) return false;
  try {
    // A form's field of that name hides the form's own `nodeType`.
    return (
      Reflect.get('nodeType' in prototype ? prototype : value, 'nodeType', value) === ELEMENT_NODE
    );
  } catch {
    // It only inherits from an element.
    return false;
  }
}, 'Element');

export const assertIsElement: Assertion<WebElement> = /* @__PURE__ */ assertionOf(isElement);

export const areElements: ArrayGuard<WebElement> = /* @__PURE__ */ arrayForm(isElement);
