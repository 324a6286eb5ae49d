// The remedies that docs/narrowing.md gives for what TypeScript cannot say.
import * as n from 'narrowly';
import { a, typeOf } from './exact.js';

export function remedies(text: string | 1, row: { status: string } | 1, key: 'a' | 'b' | 1) {
  const annotated: n.Refinement<string> = n.isEmail;
  if (!annotated(text)) typeOf(text).is<string | 1>();
  const orNull = <G extends n.Guard<unknown>>(guard: G) => n.nullable(guard);
  if (!orNull(n.isEmail)(text)) typeOf(text).is<string | 1>();
  const isOn = n.objectOf<{ status: string }>({ status: n.literal('on') });
  if (!n.refine(isOn)(row)) typeOf(row).is<{ status: string } | 1>();
  if (!n.refine(n.objectOf({ length: n.isNumber }))(text)) typeOf(text).is<string | 1>();
  return { a: 1, b: 2 }[n.parse(key, n.literal(...a<('a' | 'b')[]>()))];
}

interface Folder {
  size: number;
  folders: Folder[];
}
const isFolder: n.Refinement<Folder> = n.objectOf<Folder>({
  size: n.isInteger,
  folders: n.arrayOf(n.lazy(() => isFolder)),
});

export function lists(texts: string[]) {
  if (!texts.every(n.isEmail)) typeOf(texts).is<never>();
  if (!n.areEmails(texts)) typeOf(texts).is<string[]>();
}

export let check = n.isEmail;
// @ts-expect-error not a refinement
check = n.isString;
check = n.refine(n.isString);
export let either: n.Guard<string> = n.isEmail;
either = n.isString;
