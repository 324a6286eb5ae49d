/** One library's turn at one suite. */
export interface Job {
  readonly suite: string;
  readonly library: string;
  readonly cases?: readonly string[];
}
