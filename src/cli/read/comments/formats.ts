import { call, name, value, type Expression } from '../../model.js';
import type { Predicate } from '../../vocabulary.js';

/** The rules of a format, for each kind of type that it fits. */
type Format = Readonly<Partial<Record<string, Expression[]>>>;

const text = (predicate: Predicate): Format => ({ string: [name(predicate)] });

function integer(least?: number, most?: number): Format {
  const bounds = (as: (bound: number) => number | bigint): Expression[] => [
    ...(least === undefined ? [] : [call('atLeast', value(as(least)))]),
    ...(most === undefined ? [] : [call('atMost', value(as(most)))]),
  ];
  return { number: [name('isInteger'), ...bounds(Number)], bigint: bounds(BigInt) };
}

/** It says how a server stores the number, and rules none out. */
const ANY_NUMBER: Format = { number: [] };

export const FORMATS: ReadonlyMap<string, Format> = new Map([
  ['email', text('isEmail')],
  ['uri', text('isUrl')],
  ['url', text('isUrl')],
  ['http-url', text('isHttpUrl')],
  ['uuid', text('isUuid')],
  ['date', text('isIsoDate')],
  ['time', text('isIsoTime')],
  ['date-time', text('isIsoDateTime')],
  ['ipv4', text('isIpv4')],
  ['ipv6', text('isIpv6')],
  ['base64', text('isBase64')],
  ['byte', text('isBase64')],
  ...[8, 16, 32].flatMap((bits): [string, Format][] => [
    [`int${bits}`, integer(-(2 ** (bits - 1)), 2 ** (bits - 1) - 1)],
    [`uint${bits}`, integer(0, 2 ** bits - 1)],
  ]),
  ['int64', integer()],
  ['uint64', integer(0)],
  ['float', ANY_NUMBER],
  ['double', ANY_NUMBER],
  ['decimal', ANY_NUMBER],
]);
