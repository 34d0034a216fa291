import { STATUS_CODES } from 'node:http';
import { codeOf, HubError, messageOf } from '../errors.js';
import { wholeNumber, type Answer } from './request.js';

/** A failure that another attempt may not meet. */
export class Setback extends Error {
  constructor(
    readonly failure: HubError,
    /** How long the server asked us to wait. */
    readonly waitMs = 0,
  ) {
    super(failure.message);
  }
}

const TEMPORARY_STATUSES = [408, 425, 429, 500, 502, 503, 504];
const MAX_RETRY_AFTER_SECONDS = 30;
const DROPPED_CONNECTION = ['ECONNRESET', 'EPIPE', 'UND_ERR_SOCKET'];

export function statusFailure({ status, header }: Answer, advice: string | undefined): HubError | Setback {
  const answer = `the server answered ${status} ${STATUS_CODES[status] ?? ''}`.trim();
  const failure = new HubError('HTTP_ERROR', advice ? `${answer}. ${advice}` : answer);
  const waitSeconds = wholeNumber(header('retry-after')) ?? 0;
  const isWorthRetrying = TEMPORARY_STATUSES.includes(status) && waitSeconds <= MAX_RETRY_AFTER_SECONDS;
  return isWorthRetrying ? new Setback(failure, waitSeconds * 1000) : failure;
}

/** A server that has never answered is not tried again unless it hung up, so that being offline shows quickly. */
export function connectionFailure(error: unknown, hasAnswered: boolean): HubError | Setback {
  if (error instanceof HubError) return error;
  if (hasAnswered) return interruption(error);
  const advice = /CERT|SIGNATURE/.test(codeOf(error))
    ? "If a proxy inspects your traffic, set NODE_EXTRA_CA_CERTS to the proxy's certificate"
    : 'Check the network, and HTTPS_PROXY if it needs a proxy';
  const failure = new HubError('UNREACHABLE', `the server cannot be reached (${messageOf(error)}). ${advice}`);
  return DROPPED_CONNECTION.includes(codeOf(error)) ? new Setback(failure) : failure;
}

export function interruption(reason: unknown): Setback {
  const what = codeOf(reason).endsWith('_TIMEOUT') ? 'stalled' : `broke off (${messageOf(reason)})`;
  return new Setback(new HubError('INTERRUPTED', `the transfer ${what}. Try again`));
}
