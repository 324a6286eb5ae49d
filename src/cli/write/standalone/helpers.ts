// The library's rules, written again for an output that cannot import them. Tests compare the two
// outputs, which keeps them alike. No name here starts with `is`, as a user's guards do.
import { DEFAULT_MAX_DEPTH } from '../../../core/internal/recursion.js';
import { reachedFrom } from '../../collections.js';
import { UNIQUE_ITEMS } from './unique-items.js';

const CONTAINERS = {
  Check: `type Check = (v: any) => boolean;`,
  fitsObject: `function fitsObject(v: any): boolean {
  return typeof v === 'object' && v !== null && !Array.isArray(v);
}`,
  hasKey: `/** A key may be inherited, but not from the root of the prototype chain. */
function hasKey(v: any, key: string | symbol): boolean {
  if (!(key in Object.prototype)) return v[key] !== undefined || key in v;
  for (let at = v; !Object.prototype.hasOwnProperty.call(at, key); ) {
    at = Object.getPrototypeOf(at);
    if (!at || !Object.getPrototypeOf(at)) return false;
  }
  return true;
}`,
  fitsRecord: `function fitsRecord(v: any): boolean {
  return typeof v === 'object' && Object.prototype.toString.call(v) === '[object Object]';
}`,
  fitsEnding: `/** For a tuple with items after its rest, which begins at \`from\`. */
function fitsEnding(v: any, from: number, rest: Check, last: Check[]): boolean {
  const end = v.length - last.length;
  for (let at = from; at < end; at++) if (!rest(v[at])) return false;
  return end >= from && last.every((item, at) => item(v[end + at]));
}`,
  membersOf: `/** Nothing for an object that only inherits from a map or a set, on which their methods throw. */
function membersOf(v: any): Iterator<any> | undefined {
  const iterate = v[Symbol.iterator];
  try {
    return iterate.call(v);
  } catch (error) {
    if (iterate === Map.prototype.entries || iterate === Set.prototype.values) return undefined;
    throw error;
  }
}`,
  fitsMap: `function fitsMap(v: any, key: Check, item: Check): boolean {
  const entries = (v instanceof Map || fitsBuiltIn(v, 'Map', 'has')) && membersOf(v);
  if (!entries) return false;
  for (let next; !(next = entries.next()).done; ) if (!key(next.value[0]) || !item(next.value[1])) return false;
  return true;
}`,
  fitsSet: `function fitsSet(v: any, item: Check): boolean {
  const members = (v instanceof Set || fitsBuiltIn(v, 'Set', 'has')) && membersOf(v);
  if (!members) return false;
  for (let next; !(next = members.next()).done; ) if (!item(next.value)) return false;
  return true;
}`,
  checkOf: `function checkOf(guard: unknown, where: string): Check {
  if (typeof guard !== 'function') throw new TypeError(\`\${where} needs a guard, got \${typeof guard}\`);
  return (v) => !!guard(v);
}`,
};

const RULES = {
  fitsNumeric: `function fitsNumeric(text: any): boolean {
  return /^[+-]?(?:\\d+(?:\\.\\d*)?|\\.\\d+)(?:e[+-]?\\d+)?$/i.test(text) && Number.isFinite(Number(text));
}`,
  fitsFlags: `/** For an enum of flags. Bit operators take 32 bits at a time. */
function fitsFlags(v: any, all: number): boolean {
  return (v & ~all) === 0 && ((v / 2 ** 32) & ~(all / 2 ** 32)) === 0;
}`,
  decimalOf: `function decimalOf(v: number | bigint): [digits: bigint, exponent: number] {
  const [mantissa = '', exponent = 0] = String(v).split('e');
  const [whole = '', fraction = ''] = mantissa.split('.');
  return [BigInt(whole + fraction), Number(exponent) - fraction.length];
}`,
  fitsStep: `/** Numbers count as they are written, so 0.3 is a multiple of 0.1. */
function fitsStep(v: any, step: any): boolean {
  if (Number.isSafeInteger(v) && Number.isSafeInteger(step)) return v % step === 0;
  if (typeof v === 'number' && !Number.isFinite(v)) return false;
  const [digits, exponent] = decimalOf(v);
  const [unit, unitExponent] = decimalOf(step);
  const power = BigInt('1' + '0'.repeat(Math.abs(exponent - unitExponent)));
  return !(exponent < unitExponent ? digits % (unit * power) : (digits * power) % unit);
}`,
  sizeOf: `function sizeOf(v: any): number {
  if (fitsBuiltIn(v, 'Map', 'has') || fitsBuiltIn(v, 'Set', 'has')) return membersOf(v) ? v.size : NaN;
  if (fitsBuiltIn(v, 'Blob', 'size')) return v.size;
  return tagOf(v) === 'Object' ? Object.keys(v).length : NaN;
}`,
};

const BUILT_INS = {
  tagOf: `function tagOf(v: any): string {
  return Object.prototype.toString.call(v).slice(8, -1);
}`,
  descendsFrom: `function descendsFrom(v: any, name: string): boolean {
  for (let at = Object.getPrototypeOf(v); at; at = Object.getPrototypeOf(at)) {
    if (at.constructor?.name === name) return true;
  }
  return false;
}`,
  fitsBuiltIn: `/** An instance from any realm. \`probe\` is a method or a getter that throws on all but a real one. */
function fitsBuiltIn(v: any, name: string, probe: string): boolean {
  const type = (globalThis as any)[name];
  if (typeof v !== 'object' || v === null || !type) return false;
  if (v instanceof type) return true;
  if (tagOf(v) !== name && (v instanceof Object || !descendsFrom(v, name))) return false;
  try {
    const { get, value } = Object.getOwnPropertyDescriptor(type.prototype, probe)!;
    (get ?? value).call(v);
    return true;
  } catch {
    return false;
  }
}`,
  fitsError: `function fitsError(v: any): boolean {
  if (typeof v !== 'object' || v === null) return false;
  if (v instanceof Error || fitsBuiltIn(v, 'DOMException', 'code')) return true;
  return Symbol.toStringTag in v
    ? descendsFrom(v, 'Error') && !descendsFrom(v, 'DOMException')
    : tagOf(v) === 'Error';
}`,
  hasMethod: `function hasMethod(v: any, key: string | symbol): boolean {
  return typeof v?.[key] === 'function';
}`,
  fitsPromise: `function fitsPromise(v: any): boolean {
  if (typeof v !== 'object' || v === null) return false;
  return v instanceof Promise || (Symbol.toStringTag in v && hasMethod(v, 'then') && descendsFrom(v, 'Promise'));
}`,
  fitsIterator: `function fitsIterator(v: any): boolean {
  return hasMethod(v, 'next') && (hasMethod(v, Symbol.iterator) || !hasMethod(v, Symbol.asyncIterator));
}`,
  fitsGenerator: `function fitsGenerator(v: any, tag: string): boolean {
  return typeof v === 'object' && hasMethod(v, 'next') && Object.getPrototypeOf(v)?.[Symbol.toStringTag] === tag;
}`,
  typedArrayName: `function typedArrayName(v: any): string | undefined {
  return ArrayBuffer.isView(v) ? Reflect.get(Int8Array.prototype, Symbol.toStringTag, v) : undefined;
}`,
  fitsTypedArray: `function fitsTypedArray(v: any, name: string): boolean {
  const type = (globalThis as any)[name];
  return !!type && (v instanceof type || typedArrayName(v) === name);
}`,
  fitsDataView: `function fitsDataView(v: any): boolean {
  return v instanceof DataView || (ArrayBuffer.isView(v) && !typedArrayName(v));
}`,
  fitsView: `function fitsView(v: any): boolean {
  return ArrayBuffer.isView(v) || v instanceof DataView || v instanceof Object.getPrototypeOf(Int8Array);
}`,
  fitsBuffer: `function fitsBuffer(v: any): boolean {
  return fitsView(v) && !!(globalThis as any).Buffer?.isBuffer?.(v);
}`,
  fitsClass: `/** For a class that may be missing at run time. Then \`otherwise\` decides. */
function fitsClass(v: any, find: () => unknown, otherwise?: Check): boolean {
  const type = find();
  return typeof type === 'function' ? v instanceof type : !!otherwise?.(v);
}`,
};

const RECURSION = {
  walk: `/** An object is \`open\` while it is checked, and \`assumed\` once a cycle has led back to it. */
type Answers = Map<unknown, boolean | 'open' | 'assumed'>;

/** The running check of a recursive value. Only its second attempt has \`answers\`. */
let walk:
  | {
      depth: number;
      visits: number;
      isStopped: boolean;
      samples?: Set<unknown>;
      answers: Map<Check, Answers> | undefined;
      passed: [Answers, unknown][];
    }
  | undefined;`,
  startWalk: `/**
 * The first attempt remembers no answers, and stops when it meets an object twice or goes too deep.
 * What stops the second is too deep, and fails as a whole, also where the stack runs out first.
 */
function startWalk(v: any, check: Check, answers?: Map<Check, Answers>): boolean {
  walk = { depth: 0, visits: 0, isStopped: false, answers, passed: [] };
  try {
    const isGood = check(v);
    if (!walk.isStopped) return isGood;
  } catch (error) {
    const { name, message } = Object(error);
    const isOverflow = name === 'InternalError' || (name === 'RangeError' && message.startsWith('Maximum call stack'));
    if (!isOverflow && !walk.isStopped) throw error;
  } finally {
    walk = undefined;
  }
  return !answers && startWalk(v, check, new Map());
}`,
  follow: `/** Goes one level down. The second attempt checks each object once, which ends cycles and keeps the time linear. */
function follow(v: any, check: Check): boolean {
  if (typeof v === 'object' ? v === null : typeof v !== 'function') return check(v);
  const own = walk!;
  if (!own.answers) {
    // Noting one object in 64 is enough to find a repeat in linear time.
    const isRepeat = ++own.visits % 64 === 0 && (own.samples ??= new Set()).size === own.samples.add(v).size;
    if (isRepeat || own.depth === ${DEFAULT_MAX_DEPTH}) own.isStopped = true;
    own.depth++;
    try {
      return !own.isStopped && check(v);
    } finally {
      own.depth--;
    }
  }

  let answers = own.answers.get(check);
  if (!answers) own.answers.set(check, (answers = new Map()));
  const known = answers.get(v);
  if (known === 'open') answers.set(v, 'assumed');
  if (known !== undefined) return known !== false;
  if (own.depth === ${DEFAULT_MAX_DEPTH}) own.isStopped = true;
  if (own.isStopped) return false;

  const mark = own.passed.length;
  let isGood = false;
  answers.set(v, 'open');
  own.depth++;
  try {
    return (isGood = check(v));
  } finally {
    own.depth--;
    if (isGood) own.passed.push([answers, v]);
    // What passed by assuming this object good has to be checked again.
    else if (answers.get(v) === 'assumed') for (const [of, other] of own.passed.splice(mark)) of.delete(other);
    answers.set(v, isGood);
  }
}`,
};

const HELPERS = { ...CONTAINERS, ...RULES, ...BUILT_INS, ...UNIQUE_ITEMS, ...RECURSION };

export type HelperName = keyof typeof HELPERS;

const NAMES = Object.keys(HELPERS) as HelperName[];

/** The names that the helpers declare. */
export const DECLARED: readonly string[] = [...NAMES, 'Answers'];

/** The globals that the helpers and the checks refer to. */
export const GLOBALS: readonly string[] = [
  ...['Array', 'ArrayBuffer', 'BigInt', 'DataView', 'Error', 'Infinity', 'Int8Array', 'Iterator'],
  ...['Map', 'Math', 'NaN', 'Number', 'Object', 'Promise', 'Reflect', 'Set', 'String', 'Symbol'],
  ...['ReturnType', 'TypeError', 'Uint8Array', 'globalThis', 'undefined'],
];

function usedBy(helper: HelperName): HelperName[] {
  const words = new Set(HELPERS[helper].replace(/\/\*\*.*|\/\/.*/g, '').split(/\W/));
  return NAMES.filter((name) => words.has(name));
}

/** The source of some helpers, and of those that they use. */
export function helperTexts(wanted: Iterable<HelperName>): string[] {
  const needed = reachedFrom(wanted, usedBy);
  return NAMES.filter((name) => needed.has(name)).map((name) => HELPERS[name]);
}

/** The source of `Guard` and `Refinement`, under the names that they get. Composers read both. */
export const GUARD_TYPES = {
  Guard: (name: string): string => `type ${name}<T> = (value: unknown) => value is T;`,
  Refinement: (name: string): string => `/**
 * Accepts only some values of \`T\`. Where a value may be a \`T\` already, what passes gets a mark, so
 * that the else branch keeps \`T\`. The keys that start with \`~\` exist in types only.
 */
type ${name}<T> = {
  <V>(value: V | T): value is T &
    (unknown extends V ? unknown : { readonly '~passed': V } | null | undefined);
  (value: unknown): value is T;
  readonly '~refines': true;
  readonly '~unsure': T;
};`,
};
