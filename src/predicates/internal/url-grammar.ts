// The URL standard's grammar, for engines whose `URL` checks nothing. It has no IDNA tables, so any
// character beyond ASCII passes in a host. It refuses the escaped, octal and short forms of a host.
import { isIpv4 } from '../format/is-ipv4.js';
import { isIpv6 } from '../format/is-ipv6.js';

const MAX_PORT = 65535;
const SCHEME = /^[a-z][a-z\d+.-]*:/i;
const SPECIAL_AUTHORITY = /^(?:(?:https?|wss?|ftp):[/\\]*|file:[/\\]{2})([^/\\?#]*)/i;
const OTHER_AUTHORITY = /^[^:]+:\/\/([^/?#]*)/;
const HOST_AND_PORT = /^(?:\[(.*)\]|([^\0 :<>[\\\]^|]*))(?::(\d*))?$/;
const ENDS_IN_NUMBER = /(?:^|\.)(?:\d+|0x[\da-f]*)\.?$/i;

/** The text without what the standard's parser skips. */
const cleaned = (text: string): string =>
  /[^\0- ](?:[^]*[^\0- ])?/.exec(text.replace(/[\t\n\r]/g, ''))?.[0] ?? '';

const withoutUser = (authority: string): string => authority.slice(authority.lastIndexOf('@') + 1);

/** The host of the schemes whose host goes through IDNA, with its port. */
export const specialHostOf = (text: string): string =>
  withoutUser(SPECIAL_AUTHORITY.exec(cleaned(text))?.[1] ?? '');

const isDomain = (host: string): boolean =>
  ENDS_IN_NUMBER.test(host) ? isIpv4(host) : /^[!-$&-~\xa1-\uffff]+$/.test(host);

function isAuthority(authority: string, isSpecial: boolean): boolean {
  const parts = HOST_AND_PORT.exec(withoutUser(authority));
  if (!parts) return false;
  const [, address, host = '', port] = parts;
  if (Number(port) > MAX_PORT) return false;
  if (address !== undefined) return isIpv6(address);
  return isSpecial ? isDomain(host) : host !== '' || authority === '';
}

/** The scheme of an absolute URL, with its colon, or `undefined`. */
export function readProtocol(text: string): string | undefined {
  const url = cleaned(text);
  const protocol = SCHEME.exec(url)?.[0].toLowerCase();
  const special = SPECIAL_AUTHORITY.exec(url)?.[1];
  const authority = special ?? OTHER_AUTHORITY.exec(url)?.[1] ?? '';
  if (protocol === 'file:') {
    // A file has no user and no port, and needs no host.
    if (authority === '' || /^[a-z][:|]$/i.test(authority)) return protocol;
    if (/@|:\d*$/.test(authority)) return undefined;
  }
  return isAuthority(authority, special !== undefined) ? protocol : undefined;
}
