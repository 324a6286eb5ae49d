import { counter, type Meter } from '../../core/internal/gate.js';

/** How long a function has to stay hot, in milliseconds. */
const LASTING = 50;

/**
 * A guard that is built for one request may meet a long list, and speeding it up would cost more
 * than it saves. So it has to prove hot again a while later, or else `mostRounds` times over.
 */
export function lastingCounter(mostRounds: number): Meter {
  let isHot = counter();
  let rounds = 0;
  let since: number | undefined;
  return (value) => {
    if (!isHot(value)) return false;
    isHot = counter();
    since ??= Date.now();
    return ++rounds >= mostRounds || Date.now() - since >= LASTING;
  };
}
