import type { Kit } from '../contenders/kit.js';
import type { Random } from './random.js';
import type { Workload } from './workload.js';

type Kind = 'string' | 'number' | 'boolean' | 'strings';

/** The messages of a chat service, by their tag. */
const MESSAGES: Record<string, Record<string, Kind>> = {
  hello: { version: 'number', client: 'string' },
  ping: {},
  signIn: { user: 'string', token: 'string', remember: 'boolean' },
  signOut: { everywhere: 'boolean' },
  join: { room: 'string', since: 'number' },
  leave: { room: 'string', reason: 'string' },
  post: { room: 'string', text: 'string', mentions: 'strings', silent: 'boolean' },
  edit: { post: 'number', text: 'string', revision: 'number' },
  remove: { post: 'number' },
  react: { post: 'number', emoji: 'string', undo: 'boolean' },
  typing: { room: 'string', active: 'boolean' },
  upload: { name: 'string', mime: 'string', bytes: 'number', width: 'number', height: 'number' },
  invite: { users: 'strings', room: 'string', expires: 'number' },
  locate: { latitude: 'number', longitude: 'number', accuracy: 'number' },
  search: { query: 'string', limit: 'number', offset: 'number', exact: 'boolean' },
  error: { code: 'number', message: 'string', retry: 'boolean' },
};

const MAKERS: Record<Kind, (random: Random) => unknown> = {
  string: (r) => r.text(),
  number: (r) => r.int(1e6),
  boolean: (r) => r.next() < 0.5,
  strings: (r) => r.list(r.int(3), () => r.text()),
};

const fieldsOf = <T>(type: string, field: (kind: Kind) => T): Record<string, T> =>
  Object.fromEntries(Object.entries(MESSAGES[type]!).map(([key, kind]) => [key, field(kind)]));

const schemaOf = <S>(k: Kit<S>, kind: Kind): S =>
  kind === 'strings' ? k.array(k.string) : k[kind];

/** Sixteen tagged members that differ in the names, the number and the types of their keys. */
export const MIXED_UNION: Workload = {
  schema: (k) =>
    k.tagged(
      'type',
      Object.keys(MESSAGES).map((type) =>
        k.object({ type: k.literal(type), ...fieldsOf(type, (kind) => schemaOf(k, kind)) }),
      ),
    ),
  make: (r) => {
    const type = r.pick(Object.keys(MESSAGES));
    return { type, ...fieldsOf(type, (kind) => MAKERS[kind](r)) };
  },
  passes: true,
};
