/** V8 hashes much longer text by its length alone, which would make a map of such keys quadratic. */
const LONGEST_KEY = 8192;

/** Makes a function that gives each value a number of its own, by SameValueZero. */
export function numbering(): (value: unknown) => number {
  const values = new Map<unknown, number>();
  const pieces = new Map<unknown, number>();

  function numberIn(table: Map<unknown, number>, key: unknown): number {
    let number = table.get(key);
    if (number === undefined) table.set(key, (number = values.size + pieces.size));
    return number;
  }

  return (value) => {
    if (typeof value !== 'string' || value.length <= LONGEST_KEY) return numberIn(values, value);
    // Each piece is numbered together with all that came before it.
    let number = -1;
    for (let at = 0; at < value.length; at += LONGEST_KEY)
      number = numberIn(pieces, `${number}:${value.slice(at, at + LONGEST_KEY)}`);
    return number;
  };
}
