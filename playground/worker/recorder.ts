import { isAsyncFunction, isGuardError, type Guard } from 'narrowly';
import type { Converter } from 'narrowly/convert';
import type { Printed } from '../protocol.js';
import { show } from './show.js';

/** A guard or a converter that the code made. */
export interface Subject {
  readonly name: string;
  readonly value: Guard<unknown> | Converter<unknown>;
}

/** How surely the reader means a value to be checked. Among equals, the latest wins. */
const Claim = {
  anyFunction: 0,
  predicate: 1,
  guard: 2,
  finalExpression: 3,
  defaultExport: 4,
} as const;

/** Where a name was declared: as the default export, in a final variable or function, or earlier. */
export type Place = 'default' | 'lastVariable' | 'lastFunction' | 'earlier';

interface Found extends Subject {
  /** Its offset in the code. */
  readonly start: number;
  readonly claim: number;
}

const MOST_PRINTED = 100;
const LONGEST_PRINTED = 10_000;

export const isConverter = (value: unknown): value is Converter<unknown> =>
  typeof value === 'object' && value !== null && '~convert' in value;

const isCheckable = (value: unknown): value is Subject['value'] =>
  typeof value === 'function'
    ? !/^class\b/.test(Function.prototype.toString.call(value))
    : isConverter(value);

export const isFromLibrary = (value: unknown): boolean =>
  (typeof value === 'function' && '~node' in value) || isConverter(value);

const isPredicateName = (name: string): boolean => /^(is|are|has)[A-Z]/.test(name);

function claimOf({ name, value }: Subject, place: Place): number {
  if (place === 'default') return Claim.defaultExport;
  if (isFromLibrary(value)) return Claim.guard;
  if (isAsyncFunction(value)) return Claim.anyFunction;
  if (place === 'lastVariable') return Claim.guard;
  if (!isPredicateName(name)) return Claim.anyFunction;
  return place === 'lastFunction' ? Claim.guard : Claim.predicate;
}

/** Translated code calls this as it runs. */
export class Recorder {
  /** Where the running statement starts. */
  line = 1;
  private start = 0;
  readonly printed: Printed[] = [];
  private named: Found[] = [];
  private readonly unnamed: Found[] = [];
  /** The last expression that ran, which is what `eval` would give. */
  private final: Found | undefined;

  constructor(
    private readonly isExport: (name: string, value: unknown) => boolean,
    readonly require: (specifier: string) => unknown,
  ) {}

  reached(line: number, start: number): void {
    this.line = line;
    this.start = start;
  }

  async import(specifier: string): Promise<unknown> {
    return this.require(specifier);
  }

  print(textOf: () => string): void {
    if (this.printed.length > MOST_PRINTED) return;
    const text = this.printed.length < MOST_PRINTED ? textOf() : 'The rest is left out.';
    const cut = text.length > LONGEST_PRINTED ? `${text.slice(0, LONGEST_PRINTED)}…` : text;
    this.printed.push({ line: this.line, text: cut });
  }

  private found(value: unknown, claim: number): Found | undefined {
    const { line, start } = this;
    return isCheckable(value)
      ? { name: `the expression on line ${line}`, value, start, claim }
      : undefined;
  }

  /** An expression within a block. */
  completed(value: unknown): void {
    this.final = this.found(value, Claim.finalExpression);
  }

  /** An expression at the top level. */
  gave(value: unknown): void {
    this.completed(value);
    if (this.final && isFromLibrary(this.final.value))
      this.unnamed.push({ ...this.final, claim: Claim.guard });
    if (!this.final && value !== undefined && value !== 'use strict') this.print(() => show(value));
  }

  /** A later declaration may build on what was assigned, and is then the one that is meant. */
  assigned(value: unknown): void {
    this.final = this.found(value, Claim.guard);
  }

  /** Examples show a refusal by letting it throw, so that does not end the run. */
  threw(error: unknown): void {
    if (!isGuardError(error)) throw error;
    this.final = undefined;
    this.print(() => `throws ${String(error)}`);
  }

  exported(value: unknown): void {
    const found = this.found(value, Claim.defaultExport);
    if (found) this.unnamed.push({ ...found, name: 'the default export' });
  }

  declared(name: string, value: unknown, start: number, place: Place): void {
    if (isCheckable(value) && !this.isExport(name, value))
      this.named.push({ name, value, start, claim: claimOf({ name, value }, place) });
  }

  /**
   * Forgets the functions that would be checked only because they come last, if they prove to be no
   * guards and the code has a real one. It gives their names.
   */
  passOver(isNoGuard: (own: Subject['value']) => boolean): string[] {
    const all = [...this.unnamed, ...this.named];
    if (!all.some(({ value }) => isFromLibrary(value))) return [];
    const { length } = this.printed;
    const helpers = this.named.filter(
      ({ name, value, claim }) =>
        claim === Claim.guard &&
        !isFromLibrary(value) &&
        !isPredicateName(name) &&
        isNoGuard(value),
    );
    // What they logged on trial is not part of the run.
    this.printed.length = length;
    this.named = this.named.filter((one) => !helpers.includes(one));
    return helpers.map(({ name }) => name);
  }

  /** What could be checked, in the order of the code, and the one that is most likely meant. */
  subjects(): { all: Subject[]; likeliest: Subject | undefined } {
    const found = [...this.unnamed, ...this.named, ...(this.final ? [this.final] : [])];
    found.sort((a, b) => a.start - b.start);
    const surest = Math.max(...found.map(({ claim }) => claim));
    // An expression that only repeats a variable goes by that variable's name.
    const known = (one: Found): Found =>
      this.named.includes(one)
        ? one
        : (this.named.findLast(({ value }) => value === one.value) ?? one);
    const offered = found
      .filter(({ claim }) => claim >= Math.min(surest, Claim.predicate))
      .map(known);
    const likeliest = found.findLast(({ claim }) => claim === surest);
    return {
      all: [...new Map(offered.map((one) => [one.name, one])).values()],
      likeliest: likeliest && known(likeliest),
    };
  }
}
