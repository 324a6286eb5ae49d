let isRefused = false;
let sources = 0;

/** A function with this body and one parameter, `links`. There is none where code generation is refused. */
export function evaluate<T>(body: string): ((links: unknown[]) => T) | undefined {
  if (isRefused) return undefined;
  try {
    // Equal sources would share what the engine learns of their values, so each gets a number.
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- the purpose of this entry
    return Function('links', `${body}//${sources++}`) as (links: unknown[]) => T;
  } catch (error) {
    if (error instanceof SyntaxError || error instanceof RangeError) throw error;
    // Each try would be reported as a violation of the page's policy.
    isRefused = true;
    return undefined;
  }
}

export const canEvaluate = (): boolean => (sources ? !isRefused : !!evaluate(''));
