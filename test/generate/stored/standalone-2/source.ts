import type { Job, Shop } from './shop.js';

/**
 * Something that was bought.
 * @title An order
 */
export interface Order {
  /** Its number. @pattern ^o- @example o-1 */
  id: string;
  span: [...number[], boolean];
  tags: Set<string>;
  /** @deprecated */
  note: string | undefined;
  parent?: Order;
  [extension: `x-${string}`]: string;
}

export interface Page<T, C = number> {
  items: T[];
  cursor?: C;
}
export type Form<T = { a: 1 }> = Partial<T>;
export type Exact<T> = { [K in keyof T]: T[K] };

/** A person. */
export interface Profile {
  /** What to call them. @minLength 1 @example "Ada" */
  name: string;
  /** @format email @deprecated */
  email?: string | null;
}
export type Team = [string, ...Profile[], number];
export type Row = [id: number, label?: string, ...flags: boolean[]];
export type Attributes = { id: number; [key: `data-${string}`]: Profile };
export type Expanded = { author: string | Profile } & { author: Profile };

export enum Perm {
  Read = 1 << 0,
  Admin = 1 << 2,
}
export type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10n;
export type Shape =
  | { kind: 'circle'; /** @exclusiveMinimum 0 */ radius: number }
  | { kind: 'text'; /** @format int32 */ size: number }
  | { kind: 'group'; /** @maxItems 2 */ shapes: Shape[] };
export interface Stock {
  counts: Readonly<Map<string, number>>;
  byId: Record<number, Date>;
  meta: Record<string, NonNullable<unknown>>;
}
export interface Wide {
  k0?: 1; k1?: 1; k2?: 1; k3?: 1; k4?: 1; k5?: 1; k6?: 1; k7?: 1; k8?: 1; k9?: 1; k10?: 1;
  k11?: 1; k12?: 1; k13?: 1; k14?: 1; k15?: 1; k16?: 1; k17?: 1; k18?: 1; k19?: 1; k20?: 1;
  k21?: 1; k22?: 1; k23?: 1; k24?: 1; k25?: 1; k26?: 1; k27?: 1; k28?: 1; k29?: 1; k30?: 1;
  k31?: 1; k32?: 1; k33?: 1; k34?: 1; k35?: 1; k36?: 1; k37?: 1; k38?: 1; k39?: 1; k40?: 1;
  k41?: 1; k42?: 1; k43?: 1; k44?: 1; k45?: 1; k46?: 1; k47?: 1; k48?: 1; k49?: 1; k50?: 1;
  k51?: 1;
}

export class Money {
  cents = 0;
}
export const secret = Symbol('secret');
export interface Upload {
  price: Money;
  shop: Shop;
  files?: FileList;
  [secret]: string;
}
export interface Queue {
  jobs: Job[];
  /** @unchecked */
  next?: Iterable<Job>;
}

export interface Tree<T> {
  item: T;
  kids: Tree<T>[];
}
export interface Tally {
  total: number;
  [other: string]: number;
}
export interface Ruled {
  /** @multipleOf 0.1 @maximum 1 */
  ratio?: number;
  /** @uniqueItems @minItems 1 */
  tags?: string[];
  /** @maxItems 1 */
  seen?: Set<number>;
  path?: `/${string}`;
}
export interface Labelled extends Array<number> {
  label?: string;
}
export interface BuiltIns {
  error?: Error;
  promise?: Promise<unknown>;
  iterable?: Iterable<unknown>;
  iterator?: Iterator<unknown>;
  generator?: Generator<unknown>;
  bytes?: Uint8Array;
  view?: ArrayBufferView;
  data?: DataView;
  link?: URL;
}

/** @uniqueItems */
export type Route = { x: number }[];
export type Empty = Record<never, never>;
type Coded<C> = { code: C; text?: string };
export type Reply =
  | Coded<0> | Coded<1> | Coded<2> | Coded<3> | Coded<4> | Coded<5> | Coded<6>
  | Coded<7> | Coded<8> | Coded<9> | Coded<10> | Coded<11> | Coded<12> | Coded<13>
  | Coded<14> | Coded<15> | Coded<16> | Coded<17> | Coded<18> | Coded<19> | Coded<20>
  | Coded<21> | Coded<22> | Coded<23> | Coded<24>;
