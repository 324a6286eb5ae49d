import {
  converterNodeOf,
  isConverter,
  type AnyConverter,
  type Part,
} from '../../../core/internal/converter-node.js';

/** The same converter around other parts, or `undefined` where its node cannot make one. */
export function remake(
  converter: AnyConverter,
  change: (part: Part) => Part,
): AnyConverter | undefined {
  const node = converterNodeOf(converter);
  // A single value has no parts, and `make` may be missing on a node from another copy of the package.
  if (!('make' in node)) return undefined;
  switch (node.kind) {
    case 'toObjectOf':
      return node.make(
        Object.fromEntries(node.keys.map((key, index) => [key, change(node.parts[index]!)])),
        node,
      );
    case 'toArrayOf':
      return node.make(change(node.inner), node);
    case 'toTupleOf':
      return node.rest
        ? node.make(node.parts.map(change), change(node.rest))
        : node.make(node.parts.map(change));
    case 'toUnion':
      return node.make(...node.parts.map(change));
    case 'pipe':
      // A later function may be a rule, which the pipe knows by its being just that function.
      return node.make(
        ...node.parts.map((part, index) => (index && !isConverter(part) ? part : change(part))),
      );
    case 'toLazy':
      return node.make(() => change(node.resolve()), node);
    case 'toRecordOf':
    case 'toOptional':
    case 'toNullable':
    case 'fromJson':
    case 'fromForm':
    case 'fromEnv':
    case 'stripped':
    case 'splitBy':
    case 'transform':
    case 'withDefault':
    case 'withFallback':
    case 'withDefaultInput':
    default:
      return node.make(change(node.inner));
  }
}
