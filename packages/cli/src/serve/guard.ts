import type { MiddlewareHandler } from 'hono';
import { refuse } from './refusal.js';

const LOOPBACK = /^(localhost|.+\.localhost|(::ffff:)?127(\.\d{1,3}){3}|::1|\[::1\])$/i;

export const isLoopback = (host: string): boolean => LOOPBACK.test(host);

/**
 * Keeps other sites out, which could otherwise reach the server through their visitors' browsers. Such a request names
 * its origin; and one from a site that has pointed its own name at loopback has that name as its host.
 * `ownHost` is what the user asked to listen on, if that is loopback. Anywhere else, the server's names are not known.
 */
export function guard(ownHost: string | undefined): MiddlewareHandler {
  return async ({ req }, next) => {
    const { host, hostname } = new URL(req.url);
    if (ownHost !== undefined && !isLoopback(hostname) && hostname !== ownHost.toLowerCase())
      refuse(403, 'This server is on loopback, and answers only as localhost. A proxy must send that as the Host.');
    const origin = req.header('origin');
    // Behind a proxy the host differs from the page's origin, but the browser vouches for the request.
    const isOwn =
      origin === undefined ||
      req.header('sec-fetch-site') === 'same-origin' ||
      origin.replace(/^https?:\/\//, '') === host;
    if (!isOwn) refuse(403, "Another site's page may not use this server.");
    await next();
  };
}
