// An `Intl` formatter is slow to make and holds much memory, and even to use one costs more than the
// rest of an issue. So each function here takes a locale first, and keeps its formatter and its texts.
import type { Phrases } from '../phrases.js';
import { kept } from './kept.js';

/** What React Native's Hermes lacks. `ListFormat` is also newer than the compiler's library here. */
interface MaybeMissing {
  readonly PluralRules?: typeof Intl.PluralRules;
  readonly ListFormat?: new (
    locale: string,
    options: { type: 'disjunction' },
  ) => { formatToParts(items: readonly string[]): { type: string; value: string }[] };
}

const UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte', 'terabyte'];

export function fill(template: string, text: string): string {
  const slot = template.indexOf('{}');
  return slot < 0 ? template : template.slice(0, slot) + text + template.slice(slot + 2);
}

/** A number as a person would type it: every digit, the locale's decimal mark, and no grouping. */
export const numberText = /* @__PURE__ */ kept((locale: string) => {
  const format = new Intl.NumberFormat(locale, {
    maximumSignificantDigits: 21,
    numberingSystem: 'latn',
    useGrouping: false,
  });
  // A bigint may have more digits than that.
  return kept((number: number | bigint) =>
    typeof number === 'bigint' ? String(number) : format.format(number),
  );
});

/** Takes the items joined by `\0`. Where one holds a comma, as `1,5` does, semicolons part them. */
export const listText = /* @__PURE__ */ kept((locale: string) => {
  const { ListFormat } = Intl as MaybeMissing;
  const format = ListFormat && new ListFormat(locale, { type: 'disjunction' });
  return kept((joined: string) => {
    const items = [...new Set(joined.split('\0'))];
    if (!format) return items.join(' / ');
    const separator = joined.includes(',') ? ';' : ',';
    return format
      .formatToParts(items)
      .map(({ type, value }) => (type === 'literal' ? value.replace(',', separator) : value))
      .join('');
  });
});

/** A count's plural category, and its text. Nobody types a count, so it is grouped. */
const countForm = /* @__PURE__ */ kept((locale: string) => {
  const { PluralRules } = Intl as MaybeMissing;
  const plurals = PluralRules && new PluralRules(locale);
  const format = new Intl.NumberFormat(locale);
  return kept((count: number) => ({
    category: plurals?.select(count) ?? (count === 1 ? 'one' : 'other'),
    text: format.format(count),
  }));
});

export function fillCount(template: Phrases['minItems'], count: number, locale: string): string {
  const { category, text } = countForm(locale)(count);
  return fill(
    typeof template === 'string' ? template : (template[category] ?? template.other),
    text,
  );
}

/** A size in the largest unit that needs two decimals at most. Both 5e6 and 5 * 2 ** 20 are 5 MB. */
export const bytesText = /* @__PURE__ */ kept((locale: string) => {
  const formatOf = kept(
    (power: number) =>
      new Intl.NumberFormat(locale, {
        style: 'unit',
        unit: UNITS[power],
        unitDisplay: power ? 'short' : 'long',
      }),
  );
  return kept((bytes: number) => {
    for (let power = UNITS.length - 1; power > 0; power--) {
      for (const size of [1000 ** power, 1024 ** power]) {
        if (bytes >= size && (bytes * 100) % size === 0)
          return formatOf(power).format(bytes / size);
      }
    }
    return formatOf(0).format(bytes);
  });
});
