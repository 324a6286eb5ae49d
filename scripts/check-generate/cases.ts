export interface Case {
  readonly files?: Readonly<Record<string, string>>;
  /** Symbolic links, as a package manager makes them in a workspace. */
  readonly links?: Readonly<Record<string, string>>;
  /** The folders to build first. */
  readonly libraries?: readonly string[];
  /** The folder in which the command runs. */
  readonly project?: string;
  readonly args: readonly string[];
  /** How many types are known to be beyond any guard. */
  readonly mostSkipped?: number;
  /** What compiling the output of `--inline` may take, where the usual limit is too low. */
  readonly inlineMegabytes?: number;
  /** The file in `programs` that tries the guards on data. */
  readonly program: string;
}

/** Exact versions, since the counts and the data below are theirs. */
export const PACKAGES = {
  '@octokit/openapi-types': '30.0.0',
  '@octokit/webhooks-examples': '7.6.1',
  '@readme/oas-examples': '8.2.2',
  '@serverless/event-mocks': '1.1.1',
  '@types/aws-lambda': '8.10.164',
  '@types/node': '20.19.43',
  'discord-api-types': '0.38.62',
  'openapi-types': '12.1.3',
  'schema-dts': '2.1.0',
  stripe: '23.4.0',
  'type-fest': '5.10.0',
};

const all = (file: string): string[] => [`../node_modules/${file}`, '--all'];

export const CASES: Readonly<Record<string, Case>> = {
  stripe: {
    files: {
      'types.ts': `import type Stripe from 'stripe';
        export type Event = Stripe.Event;
        export type Customer = Stripe.Customer;
        export type Tier = Stripe.Price.Tier;
        export type NewSession = Stripe.Checkout.SessionCreateParams;`,
    },
    args: ['types.ts', '--all'],
    program: 'stripe',
  },
  'stripe-all': {
    args: all('stripe/esm/stripe.esm.node.d.ts'),
    mostSkipped: 4,
    program: 'stripe-all',
  },
  openapi: { args: all('openapi-types/dist/index.d.ts'), program: 'openapi' },
  discord: { args: all('discord-api-types/v10.d.ts'), mostSkipped: 15, program: 'discord' },
  'aws-lambda': {
    args: all('@types/aws-lambda/index.d.ts'),
    mostSkipped: 5,
    program: 'aws-lambda',
  },
  octokit: {
    files: {
      'types.ts': `import type { components } from '@octokit/openapi-types';
        export type Sender = components['schemas']['simple-user'];
        export type Organization = components['schemas']['organization-simple'];`,
    },
    args: ['types.ts', ...all('@octokit/openapi-types/types.d.ts')],
    mostSkipped: 4,
    program: 'octokit',
  },
  'schema-dts': {
    args: all('schema-dts/dist/schema.d.ts'),
    mostSkipped: 7,
    // That output is 30 MB.
    inlineMegabytes: 2500,
    program: 'schema-dts',
  },
  'type-fest': {
    files: {
      'types.ts': `import type { ReadonlyDeep, RequireExactlyOne, Tagged } from 'type-fest';
        export type Frozen = ReadonlyDeep<{ at: Date; index: Map<string, Set<number>> }>;
        export type Login = RequireExactlyOne<{ token: Tagged<string, 'token'>; pin: number }>;`,
    },
    args: ['types.ts', ...all('type-fest/index.d.ts')],
    mostSkipped: 199,
    program: 'type-fest',
  },
  workspace: {
    files: {
      'core/package.json': JSON.stringify({
        name: '@acme/core',
        type: 'module',
        exports: './dist/index.js',
      }),
      'core/src/index.ts': `export { Money } from './money.js';
        export interface Line {
          /** @minimum 1 */
          count: number;
          price: import('./money.js').Money;
        }`,
      'core/src/money.ts': 'export class Money { constructor(readonly cents: number) {} }',
      'app/package.json': JSON.stringify({ name: '@acme/app', type: 'module' }),
      'app/order.ts': `import type { Line, Money } from '@acme/core';
        /** @guard */
        export interface Order { lines: Line[]; total: Money }`,
    },
    links: { 'node_modules/@acme/core': 'core' },
    libraries: ['core'],
    project: 'app',
    args: ['order.ts'],
    program: 'workspace',
  },
};
