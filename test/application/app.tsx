// Ordinary application code. `#schemas` is narrowly in one run and zod in the other.
import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { createTRPCClient } from '@trpc/client';
import { initTRPC } from '@trpc/server';
import { useState } from 'react';
import { useForm, type FieldPath } from 'react-hook-form';
import { expectTypeOf } from 'vitest';
import * as s from '#schemas';

export type User = s.Output<typeof s.user>;
type Search = s.Output<typeof s.search>;
type Address = { city: string; zip: string };

expectTypeOf<User>().toEqualTypeOf<{
  id: number;
  email: string;
  name: string;
  role: 'admin' | 'member';
  tags: string[];
  address?: Address | undefined;
}>();

export const renamed = (user: User): User => ({ ...user, name: user.email });
export const patched = (user: User, body: unknown) => ({ ...user, ...s.read(body, s.patch) });
export const labels: Record<keyof Search, string> = { from: 'From', to: 'To' };
export const whole: Required<Search> = { from: '2024-01-01', to: '2024-02-01' };
export const queryOf = (search: Search) => new URLSearchParams(search);
export const totalOf = (body: unknown) =>
  Object.values(s.read(body, s.scores)).reduce((sum, score) => sum + score, 0);
export const byEmail = (users: User[]) => new Map(users.map((user) => [user.email, user]));
export const isAdmin = { admin: true, member: false } satisfies Record<User['role'], boolean>;

type DeepPartial<T> = T extends object ? { [K in keyof T]?: DeepPartial<T[K]> } : T;
type Setters<T> = { [K in keyof T & string as `set${Capitalize<K>}`]: (value: T[K]) => void };
expectTypeOf<DeepPartial<User>['email']>().toEqualTypeOf<string | undefined>();
expectTypeOf<keyof Setters<Search>>().toEqualTypeOf<'setFrom' | 'setTo'>();

const pluck = <T, K extends keyof T>(items: T[], key: K): T[K][] => items.map((item) => item[key]);
export const names = (body: unknown): string[] => pluck(s.read(body, s.listOf(s.user)), 'name');
export const firstEmail = (body: unknown): string => s.read(body, s.pageOf(s.user)).first.email;

export function idOf(body: unknown): number {
  const event = s.read(body, s.event);
  return event.type === 'joined' ? event.user.id : event.id;
}

export function Card({ email, name }: Pick<User, 'email' | 'name'>) {
  const [shown, show] = useState(name);
  return <button onClick={() => show(email)}>{shown}</button>;
}

export function Profile({ user }: { user: User }) {
  const { register, formState, setValue, watch } = useForm({
    resolver: standardSchemaResolver(s.standard(s.user)),
    defaultValues: user,
  });
  expectTypeOf(formState.dirtyFields.email).toEqualTypeOf<boolean | undefined>();
  return (
    <form onReset={() => setValue('name', watch('email'))}>
      <Card {...user} />
      <input {...register('address.city')} />
      <input {...register('tags.0')} />
      {formState.errors.email?.message}
    </form>
  );
}
expectTypeOf<FieldPath<Search>>().toEqualTypeOf<'from' | 'to'>();

const t = initTRPC.create();
export const router = t.router({
  rename: t.procedure.input(s.standard(s.user)).mutation(({ input }) => renamed(input)),
  find: t.procedure.input(s.standard(s.search)).query(({ input }) => input),
});

export async function callServer(user: User) {
  const client = createTRPCClient<typeof router>({ links: [] });
  const saved: User = await client.rename.mutate(user);
  const found = await client.find.query({ from: saved.name, to: '2024-02-01' });
  expectTypeOf(found).toEqualTypeOf<{ from: string; to: string }>();
  return found;
}
