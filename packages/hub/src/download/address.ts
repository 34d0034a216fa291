import { posix } from 'node:path';
import { HubError } from '../errors.js';

/** The message leaves the value out: it may hold a password, in a place that cannot be told. */
export function parseAddress(name: string, address: string): URL {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (!url || !isHttp(url)) {
    throw new HubError('BAD_OPTION', `${name} must be a valid address that starts with https:// or http://.`);
  }
  url.hash = '';
  return url;
}

export function isHttp(url: URL): boolean {
  return url.protocol === 'https:' || url.protocol === 'http:';
}

/** The address without its secrets, for messages. */
export function publicAddress(url: URL): string {
  const query = url.search.replace(/([?&][^=&]*(?:token|sig|key|secret|pass|credential|auth)[^=&]*=)[^&]*/gi, '$1***');
  return url.origin + url.pathname + query;
}

export function fileNameOf(url: URL): string {
  return percentDecoded(posix.basename(url.pathname));
}

/** The Authorization header for an address of the form user:password@host. */
export function basicAuthorization({ username, password }: URL): string | undefined {
  if (!username && !password) return undefined;
  return `Basic ${Buffer.from(percentDecoded(`${username}:${password}`)).toString('base64')}`;
}

function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
