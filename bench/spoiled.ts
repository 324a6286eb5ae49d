import type { Kit, Schema } from './kit.js';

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

const kit: Omit<Kit<Spoiler>, 'check'> = {
  string: () => [1],
  number: () => ['1'],
  boolean: () => ['true'],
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
  schema(kit as Kit<Spoiler>)(value as never);
