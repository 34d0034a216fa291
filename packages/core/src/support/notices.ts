import { platform } from '#platform';

/** Takes the text of each notice. */
export type NoticeHandler = (message: string) => void;

const printNotice: NoticeHandler = (message) => platform.terminal.write(`onecycle: ${message}\n`);
let handler = printNotice;

/** Tells the user of a choice made for them, or of something that is probably a mistake. */
export function notify(message: string): void {
  handler(message);
}

/** Sends notices to `next`; with no argument, to standard error again. */
export function setNoticeHandler(next: NoticeHandler = printNotice): void {
  handler = next;
}
