import type { Bound, InstanceNode, Node, RuleNode } from '../../../core/internal/node.js';
import { globalNamed } from '../../../predicates/internal/built-in.js';
import { rowOf } from '../../internal/newer-copy.js';
import { newGlobal, PREDICATE_SAMPLES } from './predicate-samples.js';

/** How many steps from a bound to try, beyond the number of values asked for. */
const PATIENCE = 50;

/** What the built-in rules on a value ask of it. */
export interface Demands {
  /** The least length or size. */
  size: number;
  isUnique: boolean;
  bounds: Bound[];
  steps: number[];
  start: string;
  middle: string;
  end: string;
}

function addDemand(demands: Demands, rule: RuleNode): void {
  switch (rule.name) {
    case 'minLength':
    case 'exactLength':
    case 'minSize':
      demands.size = Math.max(demands.size, rule.operand);
      break;
    case 'atLeast':
    case 'atMost':
    case 'greaterThan':
    case 'lessThan':
      demands.bounds.push(rule.operand);
      break;
    case 'multipleOf':
      demands.steps.push(Number(rule.operand));
      break;
    case 'startsWith':
      demands.start += rule.operand;
      break;
    case 'includes':
      demands.middle += rule.operand;
      break;
    case 'endsWith':
      demands.end += rule.operand;
      break;
    case 'uniqueItems':
    case 'uniqueBy':
      demands.isUnique = true;
      break;
    case 'maxLength':
    case 'maxSize':
    case 'matches':
      // These only sift the values that are tried.
      break;
  }
}

export function demandsOf(nodes: readonly Node[]): Demands {
  const demands = {
    size: 0,
    isUnique: false,
    bounds: [],
    steps: [],
    start: '',
    middle: '',
    end: '',
  };
  for (const node of nodes) if (node.kind === 'rule') addDemand(demands, node);
  return demands;
}

/** Values near the bounds and on the steps. */
function* numbersFor({ bounds, steps }: Demands, variety: number): Generator<unknown> {
  const finite = bounds.map(Number).filter(Number.isFinite);
  for (const bound of bounds)
    if (typeof bound === 'bigint') yield* [bound, bound + BigInt(1), bound - BigInt(1)];
  for (const from of [...finite, 0]) {
    for (const step of [...steps, 1, 0.5]) {
      for (let index = 0; index < variety; index++) {
        for (const count of [index, -index - 1]) {
          // Rounding takes the noise off a decimal step.
          const number = Number(((Math.ceil(from / step) + count) * step).toPrecision(15));
          yield number;
          if (Number.isInteger(number)) yield* [BigInt(number), new Date(number)];
        }
      }
    }
    for (const to of finite) yield from / 2 + to / 2;
  }
}

const TEXTS = [
  'string',
  'empty string',
  'numeric string',
  'boolean string',
  'email address',
  'URL',
  'ISO date',
  'ISO time',
  'ISO date-time',
  'IPv4 address',
  'IPv6 address',
  'UUID',
] as const;

function* textsFor({ size, start, middle, end }: Demands, variety: number): Generator<string> {
  const known = TEXTS.map((name) => String(PREDICATE_SAMPLES[name]()));
  const counted = Array.from({ length: variety }, (_, index) => index.toString(36));
  for (const text of [...known.slice(0, 2), 'A', ...known.slice(2), ...counted]) {
    yield start + (text + middle + end).padStart(size - start.length, text[0] ?? 'a');
    yield start + (text + middle).padEnd(size - start.length - end.length, 'a') + end;
  }
}

/** The value that a predicate's row makes, or an instance of a class that is a global. */
function* samplesOf(nodes: readonly Node[]): Generator<unknown> {
  for (const node of nodes) {
    if (node.kind === 'type') yield rowOf(PREDICATE_SAMPLES, node.name)?.();
    if (node.kind === 'instance') yield instanceOf(node);
  }
}

function instanceOf({ type }: InstanceNode): unknown {
  const name = String(type.name);
  if (globalNamed<unknown>(name) !== type) return undefined;
  if (name === 'URL') return newGlobal(name, PREDICATE_SAMPLES.URL());
  try {
    return rowOf<string, () => unknown>(PREDICATE_SAMPLES, name)?.() ?? newGlobal(name);
  } catch {
    // Its constructor needs arguments.
    return undefined;
  }
}

/** Values to try where a guard has no parts, with enough of them to make `count` distinct items. */
export function* stock(
  nodes: readonly Node[],
  demands: Demands,
  count: number,
): Generator<unknown> {
  if (nodes.length === 1 && count === 1) yield* samplesOf(nodes);
  yield* textsFor(demands, count);
  yield* numbersFor(demands, count + PATIENCE);
  yield* [true, false, NaN, Symbol(), {}, [], null, undefined];
  for (let index = 0; index < count; index++) yield* samplesOf(nodes);
  if (nodes.some((node) => node.kind === 'type'))
    for (const make of Object.values(PREDICATE_SAMPLES)) yield make();
}
