// A recipe records how a guard is built, so that each copy of the package can build a cold one.
const NAME = Symbol('name');

/** Stands in for the package. */
export const recipes = new Proxy(
  {},
  { get: (_, name) => Object.assign((...args) => ({ [NAME]: name, args }), { [NAME]: name }) },
);

export function build(recipe, library, built = new Map()) {
  const inner = (part) => build(part, library, built);
  if (Array.isArray(recipe)) return recipe.map(inner);
  const name = recipe?.[NAME];
  if (!name) {
    const isShape = recipe && Object.getPrototypeOf(recipe) === Object.prototype;
    return isShape
      ? Object.fromEntries(Reflect.ownKeys(recipe).map((key) => [key, inner(recipe[key])]))
      : recipe;
  }
  if (!recipe.args) return library[name];
  if (!built.has(recipe)) {
    const args = name === 'lazy' ? [() => inner(recipe.args[0]())] : inner(recipe.args);
    built.set(recipe, library[name](...args));
  }
  return built.get(recipe);
}
