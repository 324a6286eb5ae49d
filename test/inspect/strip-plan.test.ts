import { inspect } from 'node:util';
import { lazy, strip } from 'narrowly';
import { compileConverter } from 'narrowly/compile';
import { convert, stripped } from 'narrowly/convert';
import { expect, test } from 'vitest';
import { forCases } from '../support/arbitraries.js';
import { freshEntry } from '../support/fresh-specialize.js';

function outcomeOf(copy) {
  try {
    return inspect(copy(), { depth: null });
  } catch (error) {
    return error.name;
  }
}

test('a plan copies as the general route does, in each of the three ways to run it', () => {
  let fresh;
  let uses = 0;
  forCases(
    (guard, values) => {
      if (uses++ % 60 === 0) fresh = freshEntry();
      // What lies under a `lazy` gets no plan.
      const unplanned = lazy(() => guard);
      const forms = [compileConverter, fresh.specializeConverter].map((speedUp) =>
        speedUp(stripped(guard)),
      );
      for (const value of values) {
        const expected = outcomeOf(() => strip(value, unplanned));
        expect(outcomeOf(() => strip(value, guard))).toBe(expected);
        for (const form of forms) expect(outcomeOf(() => convert(value, form))).toBe(expected);
      }
    },
    { runs: 700 },
  );
});
