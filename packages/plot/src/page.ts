import { escapeHtml } from './text/escape.js';
import { FONT, INK } from './theme.js';

const POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'";

/** A page that needs nothing else, and whose policy forbids scripts and requests. */
export function htmlPage(body: string, title = 'Picture'): string {
  return `<!doctype html>
<html>
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)}</title>
<style>
body { margin: 16px; background: #fff; color: ${INK}; font-family: ${FONT} }
svg { display: block; max-width: 100%; height: auto }
</style>
</head>
<body>
${body}
</body>
</html>
`;
}
