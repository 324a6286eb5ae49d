import { counter, type Meter } from '../../core/internal/gate.js';

/** How long a function has to stay hot, in milliseconds. */
const LASTING = 50;

/** Copies are taken for good, so none may go to a guard that is built for one large request. */
export function lastingCounter(): Meter {
  let isHot = counter();
  let since: number | undefined;
  return (value) => {
    if (!isHot(value)) return false;
    isHot = counter();
    since ??= Date.now();
    return Date.now() - since >= LASTING;
  };
}
