/** Whether a key can be written without quotes. */
export const isIdentifier = (text: string): boolean => /^[a-z_$][\w$]*$/i.test(text);

/** A pattern that matches just this text. */
export const asPattern = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
