import * as n from 'narrowly';

function has(value, key) {
  for (let holder = value; holder; holder = Object.getPrototypeOf(holder)) {
    if (Object.hasOwn(holder, key)) return holder !== Object.prototype;
  }
  // A proxy may give a value for a key that it does not own.
  return value[key] !== undefined;
}

const mayBeMissing = ({ '~node': node }) => Boolean(node?.optional);

/** What a guard's node means, read in the plainest way: no masks, no walk, no lookup tables. */
export function reference(guard, value) {
  const node = guard['~node'];
  const all = (inner, items) => [...items].every((item) => reference(inner, item));
  const allOf = (keys, read) =>
    [...keys].every((key) => reference(node.key, key) && reference(node.guard, read(key)));
  switch (node?.kind) {
    case 'literal':
      return node.values.includes(value);
    case 'object':
      return (
        n.isObject(value) &&
        !Array.isArray(value) &&
        node.keys.every((key, index) =>
          has(value, key)
            ? reference(node.guards[index], value[key])
            : mayBeMissing(node.guards[index]),
        ) &&
        (!node.rest ||
          Object.keys(value).every(
            (key) => node.keys.includes(key) || reference(node.rest, value[key]),
          ))
      );
    case 'key':
      return (
        Object(value) === value && has(value, node.key) && reference(node.guard, value[node.key])
      );
    case 'array':
      return Array.isArray(value) && all(node.guard, value);
    case 'set':
      return value instanceof Set && all(node.guard, value);
    case 'map':
      return value instanceof Map && allOf(value.keys(), (key) => value.get(key));
    case 'record':
      return n.isRecord(value) && allOf(Object.keys(value), (key) => value[key]);
    case 'tuple':
      return (
        Array.isArray(value) &&
        node.guards.slice(value.length).every(mayBeMissing) &&
        (!!node.rest || value.length <= node.guards.length) &&
        [...value].every((item, index) => reference(node.guards[index] ?? node.rest, item))
      );
    case 'union':
      return node.guards.some((member) => reference(member, value));
    case 'intersection':
      return node.guards.every((member) => reference(member, value));
    case 'not':
      return !reference(node.guard, value);
    case 'optional':
      return value === undefined || reference(node.guard, value);
    case 'nullable':
      return value === null || reference(node.guard, value);
    case 'nonNullable':
      return value !== null && value !== undefined && reference(node.guard, value);
    case 'lazy':
      return reference(node.resolve(), value);
    case 'refine':
      return reference(node.guard, value) && node.rules.every((rule) => rule(value));
    case 'note':
      return reference(node.guard, value);
    default:
      return guard(value);
  }
}
