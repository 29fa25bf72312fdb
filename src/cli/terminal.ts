// The CLI's only contact with its terminal.
import { isatty } from 'node:tty';
import picocolors from 'picocolors';
import type { Network } from '../git/remote.js';
import { clean, defuse, jsonText } from '../report/text.js';

const { env, stdout, stderr } = process;
const QUIET_MS = 400;

const isForced = !['', '0', 'false'].includes(env.FORCE_COLOR ?? '');
export const colors = picocolors.createColors(
  !env.NO_COLOR && (isForced || (isatty(1) && env.TERM !== 'dumb')),
);

export function print(text: string): void {
  stdout.write(`${defuse(text)}\n`);
}

export function printJson(value: unknown): void {
  stdout.write(`${jsonText(value)}\n`);
}

export function warn(text: string): void {
  stderr.write(`${defuse(text)}\n`);
}

/** Names the fetches under way, once one has taken long enough to wonder about. */
function progressLine(): Network['progress'] {
  const active = new Set<{ label: string }>();
  let shown = '';
  let timer: NodeJS.Timeout | undefined;
  const draw = (): void => {
    const [oldest] = active;
    if (!oldest) return;
    const others = active.size > 1 ? ` and ${active.size - 1} more` : '';
    const line = `Fetching ${clean(oldest.label)}${others}…`;
    // Drawn only when it changes, and ended, so that it never wipes a prompt of git's or of ssh's.
    if (line !== shown) stderr.write(`${line}\n`);
    shown = line;
  };
  return (label) => {
    const job = { label };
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

export function network(offline = false): Network {
  const token = env.AIX_GIT_TOKEN || env.GITHUB_TOKEN || env.GH_TOKEN || undefined;
  return { token, offline, progress: stderr.isTTY && env.TERM !== 'dumb' ? progressLine() : undefined };
}

export function isInteractive(): boolean {
  return isatty(0) && isatty(1) && isatty(2) && env.TERM !== 'dumb';
}

/** False without a terminal: nothing prompts there. */
export async function confirm(question: string): Promise<boolean> {
  const { stdin } = process;
  if (!stdin.isTTY) return false;
  const lines = (await import('node:readline/promises')).createInterface({ input: stdin, output: stderr });
  try {
    // Ctrl+D rejects the question, and means no.
    return /^y/i.test((await lines.question(`${question} [y/N] `).catch(() => '')).trim());
  } finally {
    lines.close();
  }
}
