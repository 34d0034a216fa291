import { EnvHttpProxyAgent, Pool, type Dispatcher } from 'undici';
import { HubError } from '../errors.js';

/** An HTTP client for one attempt, which goes through the proxy that the environment names. */
export function createDispatcher(connectTimeoutMs: number): Dispatcher {
  const timeout = { timeout: connectTimeoutMs };
  return new EnvHttpProxyAgent({
    httpProxy: proxyAddress('http_proxy'),
    httpsProxy: proxyAddress('https_proxy'),
    // Most proxies open tunnels to port 443 only, so plain HTTP is forwarded instead.
    proxyTunnel: false,
    // Each leg has a timeout of its own: to the server, to the proxy, and for the proxy to open its tunnel.
    connect: timeout,
    proxyTls: timeout,
    clientFactory: (origin, options) => new Pool(origin, { ...options, headersTimeout: connectTimeoutMs }),
  });
}

/** Checked here, because undici's own error for a bad address would show its password. */
function proxyAddress(variable: string): string {
  const name = process.env[variable] ? variable : variable.toUpperCase();
  const value = process.env[name]?.trim();
  if (!value) return '';
  const address = value.includes('://') ? value : `http://${value}`;
  if (!isUsableProxy(address)) {
    throw new HubError(
      'BAD_OPTION',
      `${name} must have the form http://host:port, with any user name and password percent-encoded`,
    );
  }
  return address;
}

function isUsableProxy(address: string): boolean {
  try {
    const { protocol, username, password, pathname, search, hash } = new URL(address);
    decodeURIComponent(username + password);
    return /^(https?|socks5?):$/.test(protocol) && pathname.length <= 1 && !search && !hash;
  } catch {
    return false;
  }
}
