import { printable } from './output.js';

const FRAMES = '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏';
const TERMINAL_TICK_MS = 100;
const LOG_TICK_MS = 5000;

/** Shows on standard error that work is going on, and for how long: a spinner on a terminal, and lines in a log. */
export async function withProgress<Result>(title: string, work: Promise<Result>): Promise<Result> {
  const { stderr } = process;
  const started = Date.now();
  let tick = 0;
  const timer = setInterval(
    () => {
      const status = `${printable(title)}... ${Math.floor((Date.now() - started) / 1000)} s`;
      stderr.write(stderr.isTTY ? `\r${FRAMES.charAt(tick++ % FRAMES.length)} ${status}` : `${status}\n`);
    },
    stderr.isTTY ? TERMINAL_TICK_MS : LOG_TICK_MS,
  );
  try {
    return await work;
  } finally {
    clearInterval(timer);
    if (tick > 0) stderr.write('\r\x1b[K');
  }
}
