// `deepUniqueItems`, for an output that cannot import it. These join the other helpers.
export const UNIQUE_ITEMS = {
  contentsOf: `/** What counts when objects are compared: the very same kind, parts in order, and members in any. */
function contentsOf(v: any): { kind: unknown; parts: unknown[]; members: unknown[] } {
  const tag = tagOf(v);
  const prototype = Object.getPrototypeOf(v);
  const name = prototype?.constructor?.name;
  let kind = name && name in globalThis ? name : prototype;
  let parts: unknown[] = [];
  let members: unknown[] = [];
  if (ArrayBuffer.isView(v) && !typedArrayName(v)) v = new Uint8Array(v.buffer, v.byteOffset, v.byteLength);
  else if (fitsBuiltIn(v, 'ArrayBuffer', 'byteLength') || tag === 'SharedArrayBuffer') v = new Uint8Array(v);
  if (Array.isArray(v) || typedArrayName(v)) return { kind, parts: Array.from(v), members };
  if (/^(RegExp|URL|URLSearchParams|Temporal\\.\\w+)$/.test(tag)) return { kind, parts: [String(v)], members };

  if (tag === 'Object') kind = prototype && Object.getPrototypeOf(prototype) && prototype;
  else if (fitsBuiltIn(v, 'Map', 'has') || fitsBuiltIn(v, 'Set', 'has')) members = membersOf(v) ? Array.from(v) : [];
  else if (/^(Date|String|Number|Boolean|BigInt|Symbol)$/.test(tag)) parts = [v.valueOf()];
  else if (fitsError(v)) parts = [v.name, v.message, v.cause, v.errors];
  // Any other built-in hides what it holds, so it equals only itself.
  else if (!Object.keys(v).length || tag.split('.')[0]! in globalThis) return { kind: v, parts, members };
  for (const key of Object.keys(v).sort()) parts.push(key, v[key]);
  for (const key of Object.getOwnPropertySymbols(v))
    if (Object.prototype.propertyIsEnumerable.call(v, key)) members.push([key, v[key]]);
  return { kind, parts, members };
}`,
  hasNoRepeat: `/** Gives equal items the same id. That of an object which leads to a cycle starts with \`?\`. */
function hasNoRepeat(items: any[]): boolean {
  type Entry = ReturnType<typeof contentsOf> & { id: string };
  const [atoms, outlines] = [new Map<unknown, number>(), new Map<unknown, number>()];
  const entries = new Map<unknown, Entry>();
  const numberIn = (table: Map<unknown, number>, key: unknown) => table.get(key) ?? table.set(key, table.size).size - 1;
  const idOf = (v: unknown) => entries.get(v)?.id ?? numberIn(atoms, v);
  const outlineOf = (one: Entry) => [numberIn(atoms, one.kind), one.parts.map(idOf), one.members.map(idOf).sort()].join(';');

  // An object is on the stack twice: to be opened, and to get its id after its parts.
  const stack = Array.from(items, (item): [unknown, Entry?] => [item]);
  const cyclic: Entry[] = [];
  while (stack.length) {
    const [v, opened] = stack.pop()!;
    if (opened) {
      const outline = outlineOf(opened);
      if (outline.includes('?')) cyclic.push(opened);
      else opened.id = '#' + numberIn(outlines, outline);
    } else if (typeof v === 'object' && v !== null && !entries.has(v)) {
      const entry = { ...contentsOf(v), id: '?' };
      entries.set(v, entry);
      stack.push([v, entry]);
      for (const part of [...entry.parts, ...entry.members]) stack.push([part]);
    }
  }

  // Those start out alike, and are told apart by their parts until a round finds no more groups.
  for (let groups = -1, table = new Map<unknown, number>(); table.size > groups; ) {
    groups = table.size;
    table = new Map();
    cyclic.map(outlineOf).forEach((outline, at) => (cyclic[at]!.id = '?' + numberIn(table, outline)));
  }
  return new Set(Array.from(items, idOf)).size === items.length;
}`,
};
