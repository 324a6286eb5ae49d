const QUIET_AT_FIRST = 2000;
const BETWEEN_LINES = 1000;

export type Progress = (line: string) => void;

/** Prints nothing on a short run, and at most a line a second on a long one. */
export function startProgress(): Progress {
  let next = Date.now() + QUIET_AT_FIRST;
  return (line) => {
    if (Date.now() < next) return;
    console.error(`${line}...`);
    next = Date.now() + BETWEEN_LINES;
  };
}
