/** How many characters have to be added, removed or changed to turn one text into the other. */
function distance(from: string, to: string): number {
  let above = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (let row = 0; row < from.length; row++) {
    const costs = [row + 1];
    for (let column = 0; column < to.length; column++) {
      const change = above[column]! + (from[row] === to[column] ? 0 : 1);
      costs.push(Math.min(change, above[column + 1]! + 1, costs[column]! + 1));
    }
    above = costs;
  }
  return above[to.length]!;
}

/** The known name that `name` is most likely a slip for, if there is one. */
export function nearest(name: string, known: Iterable<string>): string | undefined {
  let best: string | undefined;
  let limit = name.length < 7 ? 2 : 3;
  for (const candidate of known) {
    const cost = distance(name.toLowerCase(), candidate.toLowerCase());
    if (cost < limit) [best, limit] = [candidate, cost];
  }
  return best;
}
