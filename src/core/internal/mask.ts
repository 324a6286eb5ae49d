import { nodeOf, type Check } from './node.js';

/** Kinds of primitive. A composer skips the call to a child that accepts the kind outright. */
export const enum Mask {
  String = 1,
  Int32 = 2,
  OtherNumber = 4,
  Number = Int32 | OtherNumber,
  Boolean = 8,
  Undefined = 16,
  Null = 32,
  All = String | Number | Boolean | Undefined | Null,
}

export const maskOf = (check: Check): number => nodeOf(check).mask ?? 0;

/** `check(value)`, without the call where the mask already says yes. */
export const passes = (value: unknown, check: Check, mask: number): unknown =>
  mask &
    (typeof value === 'string'
      ? Mask.String
      : typeof value === 'number'
        ? (value | 0) === value
          ? Mask.Int32
          : Mask.OtherNumber
        : typeof value === 'boolean'
          ? Mask.Boolean
          : value === undefined
            ? Mask.Undefined
            : value === null
              ? Mask.Null
              : 0) || check(value);
