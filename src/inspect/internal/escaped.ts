/** A UTF-16 unit as the escape that stands for it in JSON and in code. */
export const escaped = (character: string): string =>
  `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
