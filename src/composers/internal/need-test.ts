import { need } from '../../core/internal/misuse.js';
import { withNode, type Check, type Described } from '../../core/internal/node.js';
import { refuseConverter } from '../../core/internal/twins.js';

/**
 * A user's own test, which is refused if it is asynchronous: a promise is truthy, so it would pass
 * every value. A function that hands on another's promise shows itself only when it runs.
 */
export function needTest(given: unknown, where: string, what: string): Check {
  refuseConverter(given, where, what);
  need(typeof given === 'function', where, `${what}, got ${typeof given}`);
  const test = given as Described;
  if (test['~node']) return test;
  const needNow = (isNow: boolean): void =>
    need(isNow, where, `${what} that answers at once, not with a promise`);
  // Async functions and generators have this tag.
  needNow(!(Symbol.toStringTag in test));
  return withNode(
    (value) => {
      const answer: unknown = test(value);
      if (typeof answer === 'object' && answer) needNow(!('then' in answer));
      return !!answer;
    },
    { kind: 'opaque', label: test.name, test },
  );
}
