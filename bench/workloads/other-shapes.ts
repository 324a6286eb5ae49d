import type { Workload } from './workload.js';

/** Unrelated shapes to run first, so that shared code is as polymorphic as in a real program. */
export const OTHER_SHAPES: readonly Workload[] = Array.from({ length: 36 }, (_, index) => {
  const [text, count, list, nested, flag] = ['text', 'count', 'list', 'nested', 'flag'].map(
    (key) => key + index,
  ) as [string, string, string, string, string];
  return {
    schema: (k) => {
      const items = [k.string, k.number, k.object({ [flag]: k.boolean })];
      const inner = [
        k.record(index % 2 ? k.string : k.boolean),
        k.tagged(
          text,
          ['a', 'b'].map((tag) => k.object({ [text]: k.literal(tag), [count]: k.number })),
        ),
      ];
      return k.object(
        {
          [text]: k.string,
          [count]: k.number,
          [list]: k.array(items[index % 3]!),
          [nested]: inner[index % 4 < 2 ? 0 : 1]!,
          [`${flag}?`]: k.boolean,
        },
        index % 5 === 0,
      );
    },
    make: (r) => ({
      [text]: r.text(),
      [count]: r.next(),
      [list]: r.list(
        3,
        () => [r.text(), r.int(9) / (1 + (index % 2)), { [flag]: true }][index % 3],
      ),
      [nested]:
        index % 4 < 2
          ? { [text]: index % 2 ? r.text() : true }
          : { [text]: r.pick(['a', 'b']), [count]: 1 },
      [flag]: r.next() < 0.5 ? true : undefined,
    }),
    passes: true,
  };
});
