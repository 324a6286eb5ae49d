import type { Check } from '../../../core/internal/node.js';
import type { JsonSchema } from '../json-schema.js';
import { definitionsOf, type Definition } from '../../internal/definitions/definitions.js';
import { graphOf, type Use, type Vertex } from '../../internal/definitions/graph.js';
import { layoutOf } from '../../internal/definitions/layout.js';
import { partsOf } from '../../internal/definitions/parts.js';
import { below, ROOT, type Place } from '../../explain/internal/fault.js';
import { placeText } from '../../internal/place-text.js';
import { gapsOf } from './gaps.js';
import { nodeSchema } from './node-schema.js';
import { fillsInside } from './notes.js';
import type { Scope } from './scope.js';
import { wrappedBy } from './subject.js';

/** Stands in a path for any item or key. */
export const EACH = '$each';

interface Settings {
  readonly isOpenApi: boolean;
  /** Whether gaps accept anything, and do not throw. */
  readonly isOpen: boolean;
  /** Whether rules may have gaps, because an adapter runs them. */
  readonly runsRules: boolean;
  readonly definesNamed: boolean;
  /** What stands before a name in a `$ref`. */
  readonly prefix: string;
}

export interface Written {
  readonly root: JsonSchema;
  readonly definitions: readonly Definition<JsonSchema>[];
  /** How often each `$ref` was written. */
  readonly references: ReadonlyMap<unknown, number>;
}

/** Which gaps the keywords of a `described` around a guard have filled. */
type Filled = 'none' | 'this value' | 'all inside';

type Write = (part: Check, place: Place, filled: Filled) => JsonSchema;

/** The schema of a guard and of what it refers to, in the keywords of draft 2020-12. */
export function writeSchemas(guard: Check, settings: Settings): Written {
  const { isOpenApi, isOpen, runsRules, definesNamed, prefix } = settings;
  const graph = graphOf(guard, { where: 'toJsonSchema', partsOf, keeps: (note) => !!note.about });
  const layout = layoutOf(graph, definesNamed);
  const definitions = definitionsOf<JsonSchema>(graph);
  const references = new Map<string, number>();
  let gaps: Set<Vertex> | undefined;
  const hasGap = ({ vertex }: Use): boolean => (gaps ??= gapsOf(layout, isOpenApi)).has(vertex);

  function reference(use: Use, place: Place): JsonSchema {
    const write = (): JsonSchema => nodeSchema(use.vertex.node, scopeAt(place, 'none'));
    const $ref = prefix + definitions.nameOf(use, write);
    references.set($ref, (references.get($ref) ?? 0) + 1);
    return { $ref };
  }

  function schemaOf(part: Check, place: Place, filled: Filled): JsonSchema {
    const use = layout.useOf(part);
    // A definition is written once for all its uses, so the keywords at one use cannot fill it.
    if (layout.isDefined(use)) return filled !== 'none' && hasGap(use) ? {} : reference(use, place);
    const schema = nodeSchema(use.vertex.node, scopeAt(place, filled));
    return use.label ? { title: use.label, ...schema } : schema;
  }

  /** Writes a guard out under all its names, down to its subject. Its rules may still be references. */
  function inPlace(part: Check, place: Place, filled: Filled): JsonSchema {
    const { node } = layout.useOf(part).vertex;
    const wrapped = wrappedBy(node);
    const write: Write = (inner, ...rest) =>
      (inner === wrapped ? inPlace : schemaOf)(inner, ...rest);
    return nodeSchema(node, scopeAt(place, filled, write));
  }

  function scopeAt(place: Place, filled: Filled, write: Write = schemaOf): Scope {
    const allowsGaps = isOpen || filled !== 'none';
    const scope: Scope = {
      layout,
      isOpenApi,
      here: (part) => write(part, place, filled),
      inPlace: (part) => inPlace(part, place, filled),
      under: (part, key = EACH) =>
        schemaOf(part, below(place, key), filled === 'all inside' ? filled : 'none'),
      filledBy: (part, keywords) =>
        write(
          part,
          place,
          filled === 'all inside' || fillsInside(keywords) ? 'all inside' : 'this value',
        ),
      forRules: () => (runsRules && !allowsGaps ? scopeAt(place, 'this value', write) : scope),
      standIn: (schema) => (filled === 'none' ? schema : {}),
      // To open a part of what is refused would refuse more.
      not: (part) =>
        (allowsGaps || runsRules) && hasGap(layout.useOf(part))
          ? scope.gap('the opposite of this check')
          : { not: schemaOf(part, place, 'none') },
      gap(what, nearest = {}) {
        if (allowsGaps) return nearest;
        throw TypeError(
          `${isOpenApi ? 'OpenAPI 3.0' : 'JSON Schema'} cannot say ${what || 'a custom check'} at ${placeText(place)}. Pass { unsupported: 'open' } to accept anything there, or give it a jsonSchema with described.`,
        );
      },
    };
    return scope;
  }

  return { root: schemaOf(guard, ROOT, 'none'), definitions: definitions.finish(), references };
}
