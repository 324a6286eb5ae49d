const SPECIAL_AUTHORITY = /^(?:(?:https?|wss?|ftp):[/\\]*|file:[/\\]{2})([^/\\?#]*)/i;

/** The text without what the standard's parser skips. */
export const cleaned = (text: string): string =>
  /[^\0- ](?:[^]*[^\0- ])?/.exec(text.replace(/[\t\n\r]/g, ''))?.[0] ?? '';

/** The user, host and port of a cleaned URL, if its scheme is one whose host goes through IDNA. */
export const specialAuthorityOf = (url: string): string | undefined =>
  SPECIAL_AUTHORITY.exec(url)?.[1];

export const withoutUser = (authority: string): string =>
  authority.slice(authority.lastIndexOf('@') + 1);
