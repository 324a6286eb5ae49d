/** @typedef {import('estree').Node & { start: number, end: number }} Located */

/**
 * The calls of `stamp` in a syntax tree, in the order of the source.
 * @param {unknown} tree
 * @returns {Located[]}
 */
function stampCalls(tree) {
  if (typeof tree !== 'object' || tree === null) return [];
  const node = /** @type {Located} */ (tree);
  return node.type === 'CallExpression' && 'name' in node.callee && node.callee.name === 'stamp'
    ? [node]
    : Object.values(tree).flatMap(stampCalls);
}

/**
 * Replaces each `stamp(count, arrow)` with an array that spells the arrow out `count` times.
 * @type {import('rollup').Plugin}
 */
export const writeStamps = {
  name: 'write-stamps',
  transform(code, id) {
    if (!/[\\/]specialize[\\/]/.test(id)) return null;
    let stamped = code;
    // From the end, so that the positions of the calls to come stay true.
    for (const call of stampCalls(this.parse(code)).reverse()) {
      const [count, arrow] = /** @type {Located[]} */ ('arguments' in call ? call.arguments : []);
      if (count?.type !== 'Literal' || arrow?.type !== 'ArrowFunctionExpression')
        return this.error('stamp needs a literal count and an arrow function', call.start);
      const copies = `${code.slice(arrow.start, arrow.end)},\n`.repeat(Number(count.value));
      stamped = `${stamped.slice(0, call.start)}[\n${copies}]${stamped.slice(call.end)}`;
    }
    return stamped.replace(/^import \{ stamp \} from .*\n/m, '');
  },
};
