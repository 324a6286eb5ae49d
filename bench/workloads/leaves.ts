// Values for each format and scalar, good and bad. Every library that is timed agrees on them.
import type { Random } from './random.js';
import * as texts from './texts.js';

export interface Leaf {
  readonly good: (random: Random) => unknown;
  readonly bad: (random: Random) => unknown;
  /** What a converter makes of a good value. */
  readonly result?: (text: string) => unknown;
}

const UNRELATED = ['n/a', 'unknown', 'see above', 'to be decided', 'ask me later, please'];

/** Two bad values in three are near misses, with a fault at the start, the middle or the end. */
const text = (good: texts.MakeText, ...spoil: ((text: string) => string)[]): Leaf => ({
  good,
  bad: (r) => (r.next() < 1 / 3 ? r.pick(UNRELATED) : r.pick(spoil)(good(r))),
});

const swap =
  (pattern: string | RegExp, replacement: string) =>
  (one: string): string =>
    one.replace(pattern, replacement);

/** For the formats in which a single word is good text. */
const spaced = ({ good, bad }: Leaf): Leaf => ({
  good,
  bad: (r) => String(bad(r)).replace('unknown', 'not known'),
});

const HEX_MISSES = [swap(/.$/, 'g'), swap(/.$/, ''), swap(/-/g, '')];
const EMAIL_MISSES = [swap('@', '.'), swap('@', '@@'), swap(/\.(\w+)$/, ',$1'), swap(/@.*/, '@')];
const URL_MISSES = [swap(/^\w+:\/\/|:8443/g, ''), swap(':', ''), swap('example', 'exa<mple')];
const BAD_MONTH = swap(/-\d\d/, '-13');
const TIME_MISSES = [swap(/^\d\d/, '25'), swap(':', '.')];

export const FORMATS: Record<string, Leaf> = {
  isUuid: text(texts.uuid, ...HEX_MISSES),
  isGuid: text(texts.guid, ...HEX_MISSES),
  isEmail: text(texts.email, ...EMAIL_MISSES),
  isInternetEmail: text(texts.email, ...EMAIL_MISSES, swap(/@.*/, '@gmail')),
  isUrl: text(texts.url, ...URL_MISSES),
  isHttpUrl: text(texts.url, ...URL_MISSES, swap(/^\w+/, 'ftp')),
  isInternetUrl: text(texts.url, ...URL_MISSES, swap(/^\w+/, 'ftp')),
  isIpv4: text(texts.ipv4, swap(/\d+$/, '256'), swap(/\.\d+$/, ''), swap('.', ',')),
  isIpv6: text(texts.ipv6, swap(/.$/, 'g'), swap(':', ':::'), swap(/$/, ':12345')),
  isIsoDateTime: text(texts.dateTime, BAD_MONTH, swap(/T\d\d/, 'T25'), swap(/T.*/, '')),
  isIsoDate: text(texts.date, BAD_MONTH, swap(/\d\d$/, '32'), swap(/-/g, '/')),
  isIsoTime: text(texts.time, ...TIME_MISSES, swap(/[Z+-].*/, '')),
  isLocalTime: text(texts.localTime, ...TIME_MISSES, swap(/$/, ' pm')),
  isBase64: text(texts.base64, swap(/.$/, ''), swap(/(?<=^.{8})./, '_'), swap(/.$/, '!')),
  isBase64Url: spaced(
    text(texts.base64Url, swap(/^./, '/'), swap(/(?<=^.{8})./, '+'), swap(/.$/, '!')),
  ),
  isIsoDuration: text(texts.duration, swap('P', ''), swap(/\d/, ' $&'), swap(/.$/, '')),
  isHostname: spaced(
    text(texts.hostname, swap(/^/, 'https://'), swap('.', '..'), swap(/$/, ':8080')),
  ),
  isCidr: text(texts.cidr, swap(/[.:]/, ','), swap(/\/.*/, ''), swap(/\d+$/, '129')),
  isMacAddress: text(texts.macAddress, swap(':', '-'), swap(/...$/, ''), swap(/.$/, 'g')),
  isE164: text(texts.e164, swap('+', '00'), swap(/(?<=^.{5})/, ' '), swap(/$/, 'x12')),
  isUlid: text(texts.ulid, swap(/^./, '8'), swap(/.$/, ''), swap(/.$/, 'U')),
  isIban: text(texts.iban, swap(/^../, ''), swap(/.{4}/g, '$& '), (one) =>
    one.replace(/.$/, (digit) => String((Number(digit) + 1) % 10)),
  ),
};

const integer: texts.MakeText = (r) => String(r.int(10 ** (1 + r.int(7))));
const decimal: texts.MakeText = (r) => ((r.int(1e6) - 1e5) / 100).toFixed(r.int(3));
const file = (r: Random): File => new File([r.text()], 'note.txt');
const notBlob = (r: Random): unknown => r.pick([r.text(), '', null, { size: 1 }, [], new Date(0)]);

export const SCALARS: Record<string, Leaf> = {
  toDate: { ...text(texts.dateTime, BAD_MONTH), result: (one) => new Date(one) },
  toInteger: { ...text(integer, swap(/$/, '.5'), swap(/$/, 'px')), result: Number },
  toNumber: { ...text(decimal, swap(/^/, '$$'), swap(/$/, ',5')), result: Number },
  isBlob: { good: (r) => (r.next() < 0.5 ? file(r) : new Blob([r.text()])), bad: notBlob },
  isFile: { good: file, bad: notBlob },
};
