/** Bounds and locales may come from requests, so what is kept starts afresh at this many. */
const MOST_KEPT = 256;

/** A function that keeps its answers. */
export function kept<Key, Answer>(make: (key: Key) => Answer): (key: Key) => Answer {
  const answers = new Map<Key, Answer>();
  return (key) => {
    let answer = answers.get(key);
    if (answer === undefined) {
      if (answers.size >= MOST_KEPT) answers.clear();
      answers.set(key, (answer = make(key)));
    }
    return answer;
  };
}
