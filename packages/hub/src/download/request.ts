import { request, type Dispatcher } from 'undici';
import { HubError } from '../errors.js';
import { isHttp } from './address.js';
import type { FileChecks } from './verify.js';

export interface Answer {
  status: number;
  header: (name: string) => string | undefined;
  body: Dispatcher.ResponseData['body'];
  /** The size and SHA-256 that a model hub states, usually beside its redirect to the storage host. */
  announced: FileChecks;
}

interface RequestOptions {
  dispatcher: Dispatcher;
  headers: Record<string, string>;
  authorization: string | undefined;
  stallTimeoutMs: number;
}

const MAX_REDIRECTS = 10;
const REDIRECTS = [301, 302, 303, 307, 308];

/** A GET that follows redirects itself, to see their headers and to keep credentials with their origin. */
export async function get(start: URL, options: RequestOptions): Promise<Answer> {
  const { dispatcher, stallTimeoutMs } = options;
  let { authorization } = options;
  let url = start;
  let announced: FileChecks = {};
  for (let hops = 0; hops <= MAX_REDIRECTS; hops++) {
    if (url.origin !== start.origin) authorization = undefined;
    const { statusCode, headers, body } = await request(url.origin + url.pathname + url.search, {
      dispatcher,
      headers: { ...options.headers, 'user-agent': 'onecycle', 'accept-encoding': 'identity', authorization },
      headersTimeout: stallTimeoutMs,
      bodyTimeout: stallTimeoutMs,
    });
    // A body that nobody reads still fails when its connection is closed.
    body.on('error', () => undefined);
    const header = (name: string): string | undefined => [headers[name]].flat()[0];
    announced = { ...announcedChecks(header), ...announced };
    const location = header('location');
    if (!REDIRECTS.includes(statusCode) || !location) return { status: statusCode, header, body, announced };

    body.destroy();
    if (!URL.canParse(location, url.href) || !isHttp(new URL(location, url))) {
      throw new HubError('HTTP_ERROR', 'the server redirects to something that is not an HTTP address');
    }
    url = new URL(location, url);
  }
  throw new HubError('HTTP_ERROR', `the server redirects more than ${MAX_REDIRECTS} times`);
}

function announcedChecks(header: Answer['header']): FileChecks {
  // For a small file the same header holds a Git object id, of 40 digits.
  const sha256 = /^(?:W\/)?"?([0-9a-f]{64})"?$/i.exec(header('x-linked-etag') ?? '')?.[1].toLowerCase();
  const size = wholeNumber(header('x-linked-size'));
  return { ...(sha256 !== undefined && { sha256 }), ...(size !== undefined && { size }) };
}

export function wholeNumber(text: string | undefined): number | undefined {
  return text !== undefined && /^\d{1,15}$/.test(text) ? Number(text) : undefined;
}
