import { isConverter, type Part } from '../../../core/internal/converter-node.js';
import { hasOwn, setField, type Fields } from '../../../core/internal/keys.js';
import { stepOf } from '../steps/step.js';
import { layoutOf, type Layout, type ListShape, type ObjectShape } from './layout.js';
import { fitToUnion } from './union.js';

export const wantsList = (part: Part, lone?: unknown): unknown =>
  stepOf(part, 'fromForm').isList?.(lone);

/**
 * What a browser means by sending nothing. JSON Schema asks this too, through the node of `fromForm`.
 * A lazy layout is not entered, since it may never end.
 */
export function missingValue(layout: Layout): unknown {
  if (layout.takesMissing) return undefined;
  switch (layout.kind) {
    case 'checkbox':
      return false;
    case 'split':
      return '';
    case 'list':
      return layout.isLazy ? [] : withMissingItems([], layout);
    case 'object':
      return layout.isLazy ? undefined : withMissingFields({}, layout);
    case 'union': {
      const [first, ...others] = layout.members.map((member) => member.layout);
      const isAlike = first && !layout.isLazy && others.every(({ kind }) => kind === first.kind);
      if (!isAlike) return undefined;
      // Unchecked boxes may be what names the member.
      return first.kind === 'object'
        ? fitToUnion({}, layout.members, missingValue)
        : missingValue(first);
    }
    case 'opaque':
      return layout.part && !isConverter(layout.part) && wantsList(layout.part) ? [] : undefined;
    case 'value':
      return undefined;
  }
}

export function withMissingFields(output: Fields, { fields }: ObjectShape): Fields {
  for (const [key, part] of fields) {
    const value = hasOwn(output, key) ? undefined : missingValue(layoutOf(part));
    if (value !== undefined) setField(output, key, value);
  }
  return output;
}

export function withMissingItems(output: unknown[], { items }: ListShape): unknown[] {
  for (const part of items.slice(output.length)) {
    const value = missingValue(layoutOf(part));
    if (value === undefined) break;
    output.push(value);
  }
  return output;
}
