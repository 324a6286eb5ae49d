import type { Part } from './converter-node.js';
import type { Check, Node } from './node.js';

/**
 * What a register entry installs. The first two give a function with the same outcomes, which
 * speeds itself up. Other copies of the package call them, so their signatures never change.
 */
export interface SpeedUps {
  /** Asked when a guard is built. */
  readonly wrap: (check: Check, node: Node) => Check;
  /** Asked at the first `strip` with a guard. */
  readonly strip: (guard: Check) => (value: unknown) => unknown;
  /**
   * Told of each conversion, with the outermost converter, which it speeds up in place. For that it
   * needs the `stepOf` of `narrowly/convert`, which may be missing in a call from another copy.
   */
  count(converter: Part, value: unknown, stepOf?: (part: unknown, where: string) => unknown): void;
}

/**
 * `globalThis`, since each module format is a copy of the package and one import has to serve both.
 * A converter keeps what was there when it was built.
 */
export interface Host {
  readonly '~narrowly'?: SpeedUps;
}

export function register(speedUps: SpeedUps): void {
  Object.defineProperty(globalThis, '~narrowly', { value: speedUps, configurable: true });
}
