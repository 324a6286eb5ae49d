import { isConverter } from '../../../core/internal/converter-node.js';
import { tagOf } from '../../../predicates/internal/tag.js';
import type { Layout } from './layout.js';

/** Form libraries give a `FileList`, which stands for its files unless it is what a check wants. */
export function filesIn(field: unknown, layout: Layout): unknown[] | undefined {
  if (typeof field !== 'object' || tagOf(field) !== '[object FileList]') return undefined;
  const part = layout.kind === 'opaque' && layout.part;
  const wantsFiles = layout.kind === 'list' || (part && !isConverter(part) && !part(field));
  return wantsFiles ? Array.from(field as ArrayLike<unknown>) : undefined;
}
