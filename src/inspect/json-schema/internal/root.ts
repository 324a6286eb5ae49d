import { checksOnly, without } from './keywords.js';
import type { Written } from './writer.js';

/**
 * Many tools need the root's own keywords at the top, so a root that is a reference gets its
 * definition's. That is dropped if nothing else refers to it.
 */
export function withRootInPlace(written: Written, prefix: string): Written {
  const byReference = new Map(written.definitions.map((one) => [prefix + one.name, one]));
  const dropped = new Set<unknown>();
  let { root } = written;
  let isCopied = false;
  for (;;) {
    const definition = byReference.get(String(root.$ref));
    if (!definition || !checksOnly(root, '$ref')) break;
    isCopied ||= written.references.get(root.$ref) !== 1;
    if (!isCopied) dropped.add(definition);
    byReference.delete(String(root.$ref));
    root = {
      title: definition.label ?? definition.name,
      ...definition.body,
      ...without(root, '$ref'),
    };
  }
  const definitions = written.definitions.filter((definition) => !dropped.has(definition));
  return { ...written, root, definitions };
}
