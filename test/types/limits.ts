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
