// The URL standard's grammar, for engines whose `URL` checks nothing. It has no IDNA tables, so any
// character beyond ASCII passes in a host. It refuses the escaped, octal and short forms of a host.
import { isIpv4 } from '../../format/is-ipv4.js';
import { isIpv6 } from '../../format/is-ipv6.js';
import { cleaned, specialAuthorityOf, withoutUser } from './authority.js';

const MAX_PORT = 65535;
const SCHEME = /^[a-z][a-z\d+.-]*:/i;
const OTHER_AUTHORITY = /^[^:]+:\/\/([^/?#]*)/;
const HOST_AND_PORT = /^(?:\[(.*)\]|([^\0 :<>[\\\]^|]*))(?::(\d*))?$/;
const ENDS_IN_NUMBER = /(?:^|\.)(?:\d+|0x[\da-f]*)\.?$/i;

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

export function fitsGrammar(text: string): boolean {
  const url = cleaned(text);
  const protocol = SCHEME.exec(url)?.[0].toLowerCase();
  const special = specialAuthorityOf(url);
  const authority = special ?? OTHER_AUTHORITY.exec(url)?.[1] ?? '';
  if (protocol === 'file:') {
    // A file has no user and no port, and needs no host.
    if (authority === '' || /^[a-z][:|]$/i.test(authority)) return true;
    if (/@|:\d*$/.test(authority)) return false;
  }
  return protocol !== undefined && isAuthority(authority, special !== undefined);
}
