// The source of a copy plan. Each object and list is a function, and the engine inlines what it likes.
import { nodeOf, type Check } from '../../core/internal/node.js';
import {
  GIVE_UP,
  KEEP,
  MISS,
  type ListPlan,
  type ObjectPlan,
  type Plan,
  type TaggedPlan,
} from '../../inspect/internal/copy/plan.js';
import { constant, type Linker } from './linker.js';
import { leafTest } from './templates.js';
import { SHORT_LIST } from './unions.js';
import { isObjectTest } from './writer.js';

/** Each optional key doubles the literals of an object. Beyond so many, keys are added one by one. */
const MOST_LITERALS = 8;

/** Engines keep a wider object as a hash table, however it is made. */
const WIDEST_LITERAL = 128;

interface CopyWriter {
  readonly refer: Linker['refer'];
  readonly constant: (value: unknown) => string;
  /** An expression that is truthy when the guard passes. */
  readonly test: (guard: Check, value: string) => string;
  /** Statements that replace a variable with its copy, or return `miss`. */
  readonly copy: (plan: Plan, variable: string) => string;
}

const missIf = (condition: string): string => `if (${condition}) return miss;\n`;

interface Slot {
  readonly key: string;
  readonly item: string;
  /** For an optional key, the variable that says whether it is there. */
  readonly isThere: string | undefined;
}

/** An expression with a literal for each set of keys, since a literal makes an object in one step. */
function literalOf([slot, ...later]: readonly Slot[], entries = ''): string {
  if (!slot) return `{${entries}}`;
  // A symbol has no literal, but a name.
  const key = slot.key.startsWith('"') ? slot.key : `[${slot.key}]`;
  const withSlot = literalOf(later, `${entries}${key}: ${slot.item}, `);
  return slot.isThere ? `(${slot.isThere} ? ${withSlot} : ${literalOf(later, entries)})` : withSlot;
}

function buildCode(slots: readonly Slot[]): string {
  let literals = 1;
  const end = slots.findIndex(
    ({ isThere }, index) =>
      index >= WIDEST_LITERAL || (literals *= isThere ? 2 : 1) > MOST_LITERALS,
  );
  const stores = (end < 0 ? [] : slots.slice(end)).map(
    ({ key, item, isThere }) => `${isThere ? `if (${isThere}) ` : ''}copy[${key}] = ${item};\n`,
  );
  return `const copy = ${literalOf(end < 0 ? slots : slots.slice(0, end))};\n${stores.join('')}`;
}

function restCode(writer: CopyWriter, { fields, rest }: ObjectPlan): string {
  if (!rest) return '';
  const keys = fields.map(({ key }) => key);
  const isDeclared =
    keys.length > SHORT_LIST
      ? [`${writer.refer(new Set(keys))}.has(key)`]
      : keys.map((key) => `key === ${writer.constant(key)}`);
  return `${missIf('ArrayBuffer.isView(v)')}for (const key in v) {
if (${[...isDeclared, '!Object.prototype.hasOwnProperty.call(v, key)'].join(' || ')}) continue;
${missIf(`key === "__proto__" || !(${writer.test(rest.key, 'key')})`)}let item = v[key];
${writer.copy(rest.plan, 'item')}copy[key] = item;
}\n`;
}

function objectCode(writer: CopyWriter, plan: ObjectPlan): string {
  const slots = plan.fields.map(({ key, optional }, index) => ({
    key: writer.constant(key),
    item: `v${index}`,
    isThere: optional ? `has${index}` : undefined,
  }));
  const reads = slots.map(({ key, item, isThere }, index) => {
    const copy = writer.copy(plan.fields[index]!.plan, item);
    return `let ${item} = v[${key}];\n${
      isThere
        ? `const ${isThere} = ${item} !== undefined || ${key} in v;\nif (${isThere}) {\n${copy}}\n`
        : copy
    }`;
  });
  return (
    missIf(`!(${isObjectTest('v')}) || Array.isArray(v)`) +
    (plan.isRecord ? missIf('Object.prototype.toString.call(v) !== "[object Object]"') : '') +
    (plan.missesForms ? missIf('Symbol.iterator in v || typeof v.append === "function"') : '') +
    // Engines fold these away for as long as nobody adds to `Object.prototype`.
    slots.map(({ key }) => missIf(`${key} in empty`)).join('') +
    `${reads.join('')}${buildCode(slots)}${restCode(writer, plan)}return copy;\n`
  );
}

function listCode(writer: CopyWriter, { items, required, rest }: ListPlan): string {
  const itemCode = (plan: Plan, index: number | string): string =>
    `let item = v[${index}];\n${writer.copy(plan, 'item')}copy[${index}] = item;\n`;
  const first = items.map((plan, index) => `if (length > ${index}) {\n${itemCode(plan, index)}}\n`);
  return `${missIf(`!Array.isArray(v) || v.length < ${+required}`)}const length = v.length;
const copy = new Array(length);
${first.join('')}for (let index = ${items.length}; index < length; index++) {
${itemCode(rest, 'index')}}
return copy;\n`;
}

function taggedCode(writer: CopyWriter, { tag, byTag, otherwise }: TaggedPlan): string {
  const labels = [...byTag.keys()];
  const isShort = labels.length <= SHORT_LIST && !labels.includes(NaN);
  const read = `v[${writer.constant(tag)}]`;
  const positions = (): string => writer.refer(new Map(labels.map((label, at) => [label, at])));
  const cases = [...byTag].map(
    ([label, plan], index) =>
      `case ${isShort ? writer.constant(label) : index}: ${writer.copy(plan, 'v')}return v;\n`,
  );
  return `if (${isObjectTest('v')}) switch (${isShort ? read : `${positions()}.get(${read})`}) {
${cases.join('')}}
${writer.copy(otherwise, 'v')}return v;\n`;
}

/**
 * The source of a plan, as declarations, of which `copy0` is its copier. Guards are referred to as
 * `fast` gives them.
 */
export function emitCopier(
  root: Plan,
  refer: Linker['refer'],
  fast: (guard: Check) => Check,
): string {
  // A map grows while it is read.
  const names = new Map([[root, 'copy0']]);

  function nameOf(plan: Plan): string {
    if (!names.has(plan)) names.set(plan, `copy${names.size}`);
    return names.get(plan)!;
  }

  const writer: CopyWriter = {
    refer,
    constant: (value) => constant(value, refer),
    test(guard, value) {
      const node = nodeOf(guard);
      return (node.kind === 'type' && leafTest(node, value)) || `${refer(fast(guard))}(${value})`;
    },
    copy(plan, variable) {
      const apply = (copier: string): string =>
        missIf(`(${variable} = ${copier}(${variable})) === miss`);
      if (plan === KEEP) return '';
      if (plan === GIVE_UP) return 'return miss;\n';
      if (plan.kind === 'call') return apply(refer(plan.copier));
      if (plan.kind !== 'checked') return apply(nameOf(plan));
      const copy = plan.copy ? `if (${isObjectTest(variable)}) ${apply(refer(plan.copy))}` : '';
      return missIf(`!(${writer.test(plan.guard, variable)})`) + copy;
    },
  };

  function bodyOf(plan: Plan): string {
    switch (plan.kind) {
      case 'object':
        return objectCode(writer, plan);
      case 'list':
        return listCode(writer, plan);
      case 'tagged':
        return taggedCode(writer, plan);
      case 'ifElse':
        return `if (${writer.test(plan.test, 'v')}) {\n${writer.copy(plan.ifSo, 'v')}} else {\n${writer.copy(plan.otherwise, 'v')}}\nreturn v;\n`;
      case 'chain':
        return `${writer.copy(plan.first, 'v')}${writer.copy(plan.second, 'v')}return v;\n`;
      case 'checked':
      case 'call':
        return `${writer.copy(plan, 'v')}return v;\n`;
    }
  }

  let source = `const miss = ${refer(MISS)}, empty = Object.freeze({});\n`;
  for (const [plan, name] of names) source += `function ${name}(v) {\n${bodyOf(plan)}}\n`;
  return source;
}
