// Each library's fastest way to say why a value is bad.
import { pathToFileURL } from 'node:url';
import type { Convertible } from 'narrowly/convert';
import type { ExplainOptions, Guard, Result } from 'narrowly';
import type { GenericSchema } from 'valibot';
import type { BoundedKit, BoundedSchema } from '../workloads/bad-records.js';
import { writeTypiaValidators } from './generators/typia.js';
import { jsonSchemaKit } from './json-schema-kit.js';

/** Gives how many issues a value has. */
type Count = (value: unknown) => number;

export interface Explainer {
  readonly build: (schema: BoundedSchema, name: string) => Count;
  readonly stopsAtFirst?: boolean;
}

type Load = () => Promise<Explainer>;

/** No peer has a cap. */
const ALL: ExplainOptions = { maxIssues: Infinity };
const FIRST: ExplainOptions = { maxIssues: 1 };

const countOf = (result: Result<unknown>): number => (result.ok ? 0 : result.issues.length);

const caught =
  (parse: (value: unknown) => unknown): Count =>
  (value) => {
    try {
      parse(value);
      return 0;
    } catch (error) {
      return (error as { issues: unknown[] }).issues.length;
    }
  };

type Root = typeof import('narrowly');

const betweenIn = (n: Root) => (least: number, most: number) =>
  n.refine(n.isNumber, n.atLeast(least), n.atMost(most));

async function guards(use: (n: Root, guard: Guard<unknown>) => Count): Promise<Explainer> {
  const [n, { kit }] = await Promise.all([import('narrowly'), import('./ours/narrowly.js')]);
  return { build: (schema) => use(n, schema({ ...kit, between: betweenIn(n) })) };
}

async function converters(
  use: (c: typeof import('narrowly/convert'), converter: Convertible) => Count,
): Promise<Explainer> {
  const [n, c] = await Promise.all([import('narrowly'), import('narrowly/convert')]);
  const { kit } = await import('./ours/converters.js');
  return { build: (schema) => use(c, schema({ ...kit, between: betweenIn(n) })) };
}

async function valibot(
  use: (v: typeof import('valibot'), schema: GenericSchema) => Count,
): Promise<Explainer> {
  const [v, { kit }] = await Promise.all([import('valibot'), import('./peers/valibot.js')]);
  const between = (least: number, most: number): GenericSchema =>
    v.pipe(v.number(), v.minValue(least), v.maxValue(most));
  return { build: (schema) => use(v, schema({ ...kit, between })) };
}

const validating = (options: ExplainOptions): Promise<Explainer> =>
  guards(
    ({ validate }, guard) =>
      (value) =>
        countOf(validate(value, guard, options)),
  );

const converting = (options: ExplainOptions): Promise<Explainer> =>
  converters(
    ({ tryConvert }, converter) =>
      (value) =>
        countOf(tryConvert(value, converter, options)),
  );

const first = async (explainer: Promise<Explainer>): Promise<Explainer> => ({
  ...(await explainer),
  stopsAtFirst: true,
});

export const LANGUAGES = [
  'english',
  'german',
  'french',
  'spanish',
  'portuguese',
  'japanese',
  'chinese',
] as const;

export const EXPLAINERS: Record<string, Load> = {
  validate: () => validating(ALL),
  tryConvert: () => converting(ALL),
  toStandardSchema: () =>
    guards((n, guard) => {
      const { validate } = n.toStandardSchema(guard, ALL)['~standard'];
      return (value) => validate(value).issues?.length ?? 0;
    }),
  toStandardConverter: () =>
    converters((c, converter) => {
      const { validate } = c.toStandardConverter(converter, ALL)['~standard'];
      return (value) => validate(value).issues?.length ?? 0;
    }),
  parse: () => guards(({ parse }, guard) => caught((value) => parse(value, guard, ALL))),
  'validate, first': () => first(validating(FIRST)),
  'tryConvert, first': () => first(converting(FIRST)),
  'validate, compiled': () => import('narrowly/compile/register').then(() => validating(ALL)),
  'tryConvert, compiled': () => import('narrowly/compile/register').then(() => converting(ALL)),
  ...Object.fromEntries(
    LANGUAGES.map((name): [string, Load] => [
      name,
      async () => validating({ ...ALL, message: (await import('narrowly/messages'))[name] }),
    ]),
  ),

  valibot: () =>
    valibot(
      ({ safeParse }, schema) =>
        (value) =>
          safeParse(schema, value).issues?.length ?? 0,
    ),
  'valibot, parse': () => valibot(({ parse }, schema) => caught((value) => parse(schema, value))),
  'valibot, abortEarly': () =>
    first(
      valibot(({ safeParse }, schema) => {
        const config = { abortEarly: true };
        return (value) => safeParse(schema, value, config).issues?.length ?? 0;
      }),
    ),

  async 'zod-compile'() {
    const [z, { kit }] = await Promise.all([import('zod'), import('./peers/zod.js')]);
    return {
      build(schema) {
        const compiled = z.compile(
          schema({ ...kit, between: (least, most) => z.number().min(least).max(most) }),
        );
        return (value) => compiled.safeParse(value).error?.issues.length ?? 0;
      },
    };
  },

  async 'ajv, allErrors'() {
    const [{ Ajv }, formats] = await Promise.all([import('ajv'), import('ajv-formats')]);
    const ajv = new Ajv({
      allErrors: true,
      discriminator: true,
      logger: false,
      strictNumbers: false,
      unicode: false,
      validateSchema: false,
    });
    formats.default.default(ajv, { mode: 'fast' });
    const kit: BoundedKit<object> = {
      ...jsonSchemaKit((propertyName, oneOf) => ({
        type: 'object',
        discriminator: { propertyName },
        oneOf,
      })),
      between: (minimum, maximum) => ({ type: 'number', minimum, maximum }),
    };
    return {
      build(schema) {
        const validate = ajv.compile(schema(kit));
        return (value) => (validate(value) ? 0 : validate.errors!.length);
      },
    };
  },

  async arktype() {
    const [{ type }, { kit }] = await Promise.all([
      import('arktype'),
      import('./peers/arktype.js'),
    ]);
    return {
      build(schema) {
        const check = schema({
          ...kit,
          between: (least, most) => type.number.atLeast(least).atMost(most),
        });
        return (value) => {
          const result: unknown = check(value);
          return result instanceof type.errors ? result.count : 0;
        };
      },
    };
  },

  async typia() {
    const { validators } = (await import(pathToFileURL(writeTypiaValidators()).href)) as {
      validators: Record<string, (value: unknown) => { errors?: unknown[] }>;
    };
    return {
      build(_, name) {
        const validate = validators[name]!;
        return (value) => validate(value).errors?.length ?? 0;
      },
    };
  },
};
