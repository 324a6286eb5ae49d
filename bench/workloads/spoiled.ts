import type { Format, Kit, Schema } from '../contenders/kit.js';

/** Gives copies of a good value that each have one fault. */
type Spoil = (value: never) => unknown[];

type Fields = Record<string, unknown>;

const spoilKey = (value: Fields, key: string, spoil: Spoil): unknown[] =>
  spoil(value[key] as never).map((item) => ({ ...value, [key]: item }));

/** A tagged union finds its member by the values that the member's tag takes. */
interface Spoiler extends Spoil {
  readonly values?: readonly unknown[];
  readonly fields?: Record<string, Spoiler>;
}

/** Faults that every library's idea of the format refuses. */
const NEAR_MISSES: Record<Format, (text: string) => string> = {
  uuid: (text) => `${text.slice(0, -1)}g`,
  email: (text) => text.replace('@', '.'),
  uri: (text) => text.replace(':', ''),
  'date-time': (text) => text.replace(/-\d\d/, '-23'),
};

const kit: Kit<Spoiler> = {
  string: () => [1],
  number: () => ['1'],
  boolean: () => ['true'],
  integer: () => ['1', 1.5],
  text: (least, most) => () => [1, 'x'.repeat(least - 1), 'x'.repeat(most + 1)],
  format: (name) => (text: string) => [1, NEAR_MISSES[name](text)],
  literal: (...values) => Object.assign(() => ['none of them'], { values }),
  nullable: (item) => (value) => (value === null ? [[]] : item(value)),
  array: (item) => (value: unknown[]) => [
    'no array',
    ...value.flatMap((one, index) => item(one as never).map((bad) => value.with(index, bad))),
  ],
  record: (item) => (value: Fields) =>
    Object.keys(value).flatMap((key) => spoilKey(value, key, item)),
  object(fields, strict) {
    const spoil = (value: Fields): unknown[] => [
      null,
      ...(strict ? [{ ...value, undeclared: 1 }] : []),
      ...Object.entries(fields).flatMap(([marked, field]) => {
        const key = marked.replace(/\?$/, '');
        const { [key]: item, ...without } = value;
        if (item === undefined) return [];
        return [...spoilKey(value, key, field), ...(key === marked ? [without] : [])];
      }),
    ];
    return Object.assign(spoil, { fields });
  },
  tagged: (key, members) => (value: Fields) =>
    members.find(({ fields }) => fields?.[key]?.values?.includes(value[key]))!(value as never),
};

/** Copies of a value that passes the schema, with a fault at each declared place in turn. */
export const spoiledCopies = (schema: Schema, value: unknown): unknown[] =>
  schema(kit)(value as never);
