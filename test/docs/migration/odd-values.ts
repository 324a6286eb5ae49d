import { JSDOM } from 'jsdom';
import { foreign, local } from '../../support/helpers.js';

const { document } = new JSDOM().window;

/** Values on which libraries of predicates are known to disagree, beyond the shared samples. */
const ODD_SOURCES = [
  'Object.create(Object.create(null))',
  'Object.create(Error.prototype)',
  '({ [Symbol.iterator]() {} })',
  '({ [Symbol("s")]: 1 })',
  '({ then() {}, catch() {} })',
  '({ pipe() {} })',
  '({ name: "Error", message: "a" })',
  '({ id: "a" })',
  'new (class { name = "Error"; message = "a" })()',
  'new (class { nodeType = 1 })()',
  'Object.assign(() => 1, { a: 1 })',
  'Object.assign(() => 1, { then() {} })',
  'Object("")',
  'Object(NaN)',
  'Object(-1)',
  'new Proxy({}, {})',
  'new Proxy([], {})',
  'new Proxy(new Map(), {})',
  'new URL("https://example.org")',
  'document.createElement("p")',
  'document.createElementNS("urn:a", "a")',
  'process.env',
  '["a"]',
  '["a", ""]',
  '"0b1"',
  '"Infinity"',
  '"1 "',
  '"c0ffee"',
  '" https://example.org "',
];

export const make = (source) => new Function('document', `return ${source}`)(document);

/** The shared samples, in this realm and in another, and the odd values. */
export const VALUES = [
  ...local.map(([, source, value]) => ({ source, value })),
  ...ODD_SOURCES.map((source) => ({ source, value: make(source) })),
  ...foreign
    .filter(([, , value]) => Object(value) === value)
    .map(([, source, value]) => ({ source, value, isForeign: true })),
];
