import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';
import { inheritsTag } from '../internal/web-class.js';

// eslint-disable-next-line @typescript-eslint/ban-ts-comment -- the user's libraries may lack it
/** @ts-ignore */
type Declared = globalThis.URL;

/** An outline stands in where the compiler's libraries declare no `URL`. */
type WebUrl = [object] extends [Declared]
  ? { href: string; protocol: string; hostname: string; pathname: string; search: string }
  : Declared;

declare const URL: unknown;

/**
 * An instance of `URL`. It may be of another realm or implementation, such as jsdom's. For the text
 * of one, see `isUrl`.
 *
 * @example
 * isUrlObject(new URL('https://example.org')); // => true
 * isUrlObject('https://example.org'); // => false
 */
export const isUrlObject: Guard<WebUrl> = /* @__PURE__ */ leaf((value) => {
  if (typeof value !== 'object' || value === null) return false;
  if (typeof URL === 'function' && value instanceof URL) return true;
  return 'href' in value && inheritsTag(value, 'URL');
}, 'URL object');

export const assertIsUrlObject: Assertion<WebUrl> = /* @__PURE__ */ assertionOf(isUrlObject);

export const areUrlObjects: ArrayGuard<WebUrl> = /* @__PURE__ */ arrayForm(isUrlObject);
