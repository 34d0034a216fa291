import type { HttpBindings } from '@hono/node-server';
import { type Context, Hono } from 'hono';
import { HTTPException } from 'hono/http-exception';
import { secureHeaders } from 'hono/secure-headers';
import { readFileSync } from 'node:fs';
import type { Model, Outcome } from '../model/model.js';
import { codeOf, CommandError, messageOf } from '../support/errors.js';
import { say } from '../support/terminal.js';
import { explain } from '../support/wording.js';
import { Bodies } from './bodies.js';
import { cardOf } from './describe.js';
import { guard } from './guard.js';
import type { Limits } from './limits.js';
import { optionsOf, questionOf } from './question.js';
import { Queue } from './queue.js';
import { refuse } from './refusal.js';

type Env = { Bindings: HttpBindings };

export interface AppOptions {
  /** What the page calls the model. */
  readonly name: string;
  /** The host that was asked for, if it is loopback. */
  readonly loopbackHost: string | undefined;
  readonly limits: Limits;
}

/** The arithmetic takes turns anyway. A few at once let images be decoded meanwhile. */
const MOST_RUNNING = 4;

const SCRIPTS = ['main', 'dom', 'forms', 'answers', 'mask'];
const PAGE = [
  ['/', 'page/index.html', 'text/html'],
  ['/style.css', 'page/style.css', 'text/css'],
  ['/icon.svg', 'page/icon.svg', 'image/svg+xml'],
  ...SCRIPTS.map((name) => [`/${name}.js`, `dist/serve/page/${name}.js`, 'text/javascript']),
];

const [SELF, NONE] = [["'self'"], ["'none'"]];
const HEADERS = secureHeaders({
  contentSecurityPolicy: {
    defaultSrc: NONE,
    scriptSrc: SELF,
    styleSrc: SELF,
    connectSrc: SELF,
    imgSrc: [...SELF, 'blob:'],
    baseUri: NONE,
    formAction: NONE,
    frameAncestors: NONE,
    requireTrustedTypesFor: ["'script'"],
  },
  referrerPolicy: 'same-origin',
  strictTransportSecurity: false,
  xFrameOptions: 'DENY',
});

/** An error of the input's is the client's to see. Any other is ours. */
function replyTo(outcome: Outcome): object {
  if ('answer' in outcome) return outcome.answer;
  const { error } = outcome;
  if (error instanceof CommandError || String(codeOf(error)).startsWith('BAD_')) return { error: explain(error) };
  throw error;
}

/** Gives up when the time is over or the client has gone, even if `work` cannot be stopped. */
async function inTime<Result>(
  { env }: Context<Env>,
  seconds: number,
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const controller = new AbortController();
  let giveUp = (): void => undefined;
  const late = new Promise<never>((_, reject) => {
    giveUp = () => {
      const reason = new HTTPException(503, { message: `There was no answer within ${seconds} s. Try again shortly.` });
      reject(reason);
      controller.abort(reason);
    };
  });
  const timer = setTimeout(giveUp, 1000 * seconds);
  env.outgoing.once('close', giveUp);
  try {
    return await Promise.race([late, work(controller.signal)]);
  } finally {
    clearTimeout(timer);
    env.outgoing.off('close', giveUp);
  }
}

export function appFor(model: Model, { name, loopbackHost, limits }: AppOptions): Hono<Env> {
  const [queue, bodies] = [new Queue(MOST_RUNNING, limits.queue), new Bodies(limits.heldBytes)];
  const bodyLimit = model.intake.kind === 'image' ? limits.imageBytes : limits.jsonBytes;
  const card = cardOf(model, name, limits);
  const app = new Hono<Env>();
  app.use(HEADERS, guard(loopbackHost));

  for (const [route, file, type] of PAGE) {
    const text = readFileSync(new URL(`../../${file}`, import.meta.url), 'utf8');
    app.get(route, (c) => c.body(text, 200, { 'content-type': `${type}; charset=utf-8`, 'cache-control': 'no-cache' }));
  }
  app.get('/model', (c) => c.json(card));
  app.get('/health', (c) =>
    c.json({ status: 'ok', waiting: queue.length, memoryMb: Math.round(process.memoryUsage.rss() / 2 ** 20) }),
  );

  app.post('/predict', (c) => {
    const options = optionsOf(c.req.query(), model, limits);
    return bodies.with(c.env.incoming, bodyLimit, async (body) => {
      const outcomes = await inTime(c, limits.seconds, (signal) =>
        queue.run(async () => {
          // Parsed only in its turn, as JSON takes many times its size once it is.
          const { items, isList } = await questionOf(body, c.req.header('content-type') ?? '', model, limits);
          const all = await model.answerAll(items, { ...options, signal });
          return isList ? all : all[0];
        }, signal),
      );
      if (Array.isArray(outcomes)) return c.json(outcomes.map(replyTo));
      return c.json(replyTo(outcomes), 'answer' in outcomes ? 200 : 422);
    });
  });
  app.all('/predict', (c) => c.json({ error: 'Use POST.' }, 405, { allow: 'POST' }));
  app.all('*', () => refuse(404, 'The routes are GET /, GET /model, GET /health and POST /predict.'));

  app.onError((error, c) => {
    if (error instanceof HTTPException)
      return c.json({ error: error.message }, error.status, error.status === 503 ? { 'retry-after': '1' } : {});
    say(`onecycle: A request failed: ${messageOf(error)}`);
    return c.json({ error: 'The server failed. Its log says why.' }, 500);
  });
  return app;
}
