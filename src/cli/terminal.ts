// How the CLI writes to its terminal, and asks.
import { isatty } from 'node:tty';
import picocolors from 'picocolors';
import type { Network } from '../git/remote.js';
import { defuse, jsonText } from '../report/text.js';
import { eraseCount, progressLine } from './progress.js';

const { env, stdout, stderr } = process;

const isForced = !['', '0', 'false'].includes(env.FORCE_COLOR ?? '');
export const colors = picocolors.createColors(
  !env.NO_COLOR && (isForced || (isatty(1) && env.TERM !== 'dumb')),
);

export function print(text: string): void {
  eraseCount();
  stdout.write(`${defuse(text)}\n`);
}

export function printJson(value: unknown): void {
  eraseCount();
  stdout.write(`${jsonText(value)}\n`);
}

export function warn(text: string): void {
  eraseCount();
  stderr.write(`${defuse(text)}\n`);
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
