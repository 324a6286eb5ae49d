/** Gives the pieces of a text for `splitBy`. The empty string has none. */
export function splitterOf(delimiter: string | RegExp): (text: string) => string[] {
  if (typeof delimiter === 'string') return (text) => (text ? text.split(delimiter) : []);
  // `split` puts what each group captured between the pieces. An empty match counts the groups.
  const stride = RegExp(`|${delimiter.source}`, delimiter.flags).exec('')!.length;
  return (text) => (text ? text.split(delimiter).filter((_, index) => index % stride === 0) : []);
}
