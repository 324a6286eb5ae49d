// To the checker, `NonNullable<unknown>` is the very type that `{}` is. People write `{}` for an
// object, and the other for any value but `null` and `undefined`. In memory, it gets a name.
import type { ts } from 'ts-morph';

const NAME = '$NotNullish';

/** The text of the compiler's library, with the `{}` in `NonNullable` named. No line moves. */
export const withNotNullish = (text: string): string =>
  text.replace(
    /type NonNullable<T>\s*=\s*T\s*&\s*\{\s*\};/,
    () => `type NonNullable<T> = T & ${NAME}; type ${NAME} = {};`,
  );

export const isNotNullish = (type: ts.Type): boolean => type.aliasSymbol?.name === NAME;
