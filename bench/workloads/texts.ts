// Text in each format, with the spread of spellings that programs meet.
import type { Random } from './random.js';

export type MakeText = (random: Random) => string;

const NAMES = 'ana bo chen dmitri elif femi grace hiro ines jonas kavya lucas'.split(' ');
const WORDS = 'about account blog docs images issues orders products search settings'.split(' ');
const HOSTS = ['example.com', 'example.org', 'mail.example.net', 'my-shop.example.co.uk'];

const hex = (r: Random, length: number): string =>
  r.list(length, () => r.int(16).toString(16)).join('');

const sometimes = (r: Random, share: number, text: string): string =>
  r.next() < share ? text : '';

export const guid: MakeText = (r) => [8, 4, 4, 4, 12].map((length) => hex(r, length)).join('-');

export function uuid(r: Random): string {
  const [version, variant] = [r.pick([...'4447']), r.pick([...'89ab'])];
  const text = [hex(r, 8), hex(r, 4), version + hex(r, 3), variant + hex(r, 3), hex(r, 12)].join(
    '-',
  );
  return r.next() < 0.1 ? text.toUpperCase() : text;
}

export const email: MakeText = (r) =>
  r.pick(NAMES) +
  sometimes(r, 0.5, `.${r.pick(NAMES)}`) +
  sometimes(r, 0.3, String(r.int(100))) +
  sometimes(r, 0.1, `+${r.pick(WORDS)}`) +
  `@${r.pick(HOSTS)}`;

export const url: MakeText = (r) =>
  `${r.next() < 0.9 ? 'https' : 'http'}://${sometimes(r, 0.4, 'www.')}${r.pick(HOSTS)}` +
  sometimes(r, 0.05, ':8443') +
  r.list(r.int(4), () => `/${r.pick(WORDS)}`).join('') +
  sometimes(r, 0.3, `?q=${r.text()}&page=${r.int(20)}`) +
  sometimes(r, 0.1, `#${r.pick(WORDS)}`);

/** Any day from 1970 to 2033, with the ends of months among them. */
export const dateTime: MakeText = (r) =>
  new Date(r.int(2e9) * 1000 + r.int(1000))
    .toISOString()
    .replace(/\.\d+/, (fraction) => sometimes(r, 0.6, fraction))
    .replace('Z', r.pick(['Z', 'Z', 'Z', '+01:00', '-08:00']));

export const date: MakeText = (r) => dateTime(r).slice(0, 10);
export const time: MakeText = (r) => dateTime(r).slice(11);
export const localTime: MakeText = (r) => time(r).slice(0, r.pick([5, 8]));

export const ipv4: MakeText = (r) => r.list(4, () => r.int(256)).join('.');

export function ipv6(r: Random): string {
  const groups = (count: number): string => r.list(count, () => hex(r, 1 + r.int(4))).join(':');
  return r.next() < 0.5 ? groups(8) : `2001:${groups(1 + r.int(2))}::${groups(1 + r.int(3))}`;
}

export const base64: MakeText = (r) =>
  btoa(String.fromCharCode(...r.list(12 + r.int(84), () => r.int(256))));

export const base64Url: MakeText = (r) =>
  base64(r).replace(/=/g, '').replace(/\+/g, '-').replace(/\//g, '_');

export function duration(r: Random): string {
  const units = (all: string): string =>
    [...all].map((unit) => sometimes(r, 0.4, `${1 + r.int(59)}${unit}`)).join('');
  const [days, time] = [sometimes(r, 0.5, units('YMD')), units('HMS')];
  return time ? `P${days}T${time.replace('S', r.pick(['S', 'S', '.5S']))}` : `P${days || '1D'}`;
}

export const hostname: MakeText = (r) =>
  sometimes(r, 0.6, `${r.pick(WORDS)}${sometimes(r, 0.4, `-${r.int(20)}`)}.`) + r.pick(HOSTS);

export const cidr: MakeText = (r) =>
  r.next() < 0.7 ? `${ipv4(r)}/${8 + r.int(25)}` : `${ipv6(r)}/${32 + r.int(97)}`;

export function macAddress(r: Random): string {
  const text = r.list(6, () => hex(r, 2)).join(':');
  return r.next() < 0.3 ? text.toUpperCase() : text;
}

const digits = (r: Random, length: number): string => r.list(length, () => r.int(10)).join('');

export const e164: MakeText = (r) => `+${r.pick([1, 33, 44, 49, 351])}${digits(r, 9 + r.int(3))}`;

export const ulid: MakeText = (r) =>
  `01${r.list(24, () => r.pick([...'0123456789ABCDEFGHJKMNPQRSTVWXYZ'])).join('')}`;

const ACCOUNTS = [
  ['DE', '', 18],
  ['FR', '', 23],
  ['ES', '', 20],
  ['GB', 'WEST', 14],
  ['NL', 'BANK', 10],
] as const;

export function iban(r: Random): string {
  const [country, bank, length] = r.pick(ACCOUNTS);
  const account = bank + digits(r, length);
  const number = `${account}${country}00`.replace(/[A-Z]/g, (one) => String(parseInt(one, 36)));
  return country + String(98n - (BigInt(number) % 97n)).padStart(2, '0') + account;
}
