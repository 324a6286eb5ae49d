import type { Phrases } from '../phrases.js';

/** ES2021, which the compiler's library here predates. */
interface WithListFormat {
  readonly ListFormat: new (
    locale: string,
    options: { type: 'disjunction' },
  ) => { format(items: readonly string[]): string };
}

const UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte', 'terabyte'];
const DAY = 86_400_000;

/** A function gives the text, so that a `$` in it means nothing. */
export const fill = (template: string, text: string): string => template.replace('{}', () => text);

export const numberText = (number: number | bigint, locale: string, useGrouping = true): string =>
  number.toLocaleString(locale, { maximumFractionDigits: 20, useGrouping });

export const listText = (items: readonly string[], locale: string): string =>
  new (Intl as unknown as WithListFormat).ListFormat(locale, { type: 'disjunction' }).format(items);

export function fillCount(template: Phrases['minItems'], count: number, locale: string): string {
  const form =
    typeof template === 'string'
      ? template
      : (template[new Intl.PluralRules(locale).select(count)] ?? template.other);
  return fill(form, numberText(count, locale));
}

/** A size in the largest unit that needs two decimals at most. Both 5e6 and 5 * 2 ** 20 are 5 MB. */
export function bytesText(bytes: number, locale: string): string {
  for (let power = UNITS.length - 1; power > 0; power--) {
    for (const size of [1000 ** power, 1024 ** power]) {
      if (bytes >= size && (bytes * 100) % size === 0)
        return (bytes / size).toLocaleString(locale, { style: 'unit', unit: UNITS[power] });
    }
  }
  return bytes.toLocaleString(locale, { style: 'unit', unit: 'byte', unitDisplay: 'long' });
}

/** A midnight, in UTC or else here, is a day. Any other moment is written with its time and zone. */
export function dateText(date: Date, locale: string): string {
  const day = { year: 'numeric', month: 'long', day: 'numeric' } as const;
  if (date.getTime() % DAY === 0) return date.toLocaleString(locale, { ...day, timeZone: 'UTC' });
  if (new Date(date).setHours(0, 0, 0, 0) === date.getTime())
    return date.toLocaleString(locale, day);
  return date.toLocaleString(locale, {
    ...day,
    hour: 'numeric',
    minute: 'numeric',
    second: date.getSeconds() ? 'numeric' : undefined,
    timeZoneName: 'short',
  });
}
