// The progress line, on a terminal: first the fetches, then the long steps of an install.
import { onProgress } from '../base/progress.js';
import type { Network } from '../git/remote.js';
import { clean } from '../report/text.js';

const { stderr } = process;
/** What ends sooner than this is not worth a line. */
const QUIET_MS = 400;
const REDRAW_MS = 100;

let isCountShown = false;

/** Call it before anything else is written. */
export function eraseCount(): void {
  if (isCountShown) stderr.write('\r\x1b[K');
  isCountShown = false;
}

function showCounts(): void {
  let due: number | undefined;
  onProgress((activity, done, total) => {
    const now = performance.now();
    due ??= now + QUIET_MS;
    if (done >= total) eraseCount();
    else if (now >= due) {
      stderr.write(`\r\x1b[K${activity} ${done}/${total}…`);
      isCountShown = true;
      due = now + REDRAW_MS;
    }
  });
}

/** Starts the line, and returns what names a fetch on it. */
export function progressLine(): Network['progress'] {
  showCounts();
  const active = new Set<{ label: string }>();
  let shown = '';
  let timer: NodeJS.Timeout | undefined;
  const draw = (): void => {
    const [oldest] = active;
    if (!oldest) return;
    const others = active.size > 1 ? ` and ${active.size - 1} more` : '';
    const line = `Fetching ${clean(oldest.label)}${others}…`;
    eraseCount();
    // Drawn only when it changes, and ended, so that it never wipes a prompt of git's or of ssh's.
    if (line !== shown) stderr.write(`${line}\n`);
    shown = line;
  };
  return (label) => {
    const job = { label };
    eraseCount();
    active.add(job);
    timer ??= setInterval(draw, QUIET_MS).unref();
    return () => {
      active.delete(job);
      if (active.size > 0) return;
      clearInterval(timer);
      timer = undefined;
    };
  };
}
