// ~/.claude.json is Claude Code's state file, which every running session rewrites. They take turns by making the
// directory FILE.lock and reading the file afresh, and they clear a lock that has not been touched for ten seconds.
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { EnvironmentError, systemCode } from '../base/errors.js';
import { ifPresent, lstat } from '../base/files.js';
import { facts as claude } from '../platforms/claude/facts.js';
import { onThisMachine } from '../platforms/home/paths.js';

export const CLAUDE_STATE = claude.home.servers.path;

const STALE_MS = 10_000;
const TOUCH_MS = 2_000;
const PATIENCE_MS = 60_000;

function tryTake(lock: string): boolean {
  try {
    fs.mkdirSync(lock);
    return true;
  } catch (error) {
    if (systemCode(error) !== 'EEXIST') throw error;
    const seen = lstat(lock);
    if (seen && Math.abs(Date.now() - seen.mtimeMs) > STALE_MS) ifPresent(() => fs.rmdirSync(lock));
    return false;
  }
}

/** Runs `work`, in turn with Claude Code if its state file is among these paths. */
export async function inTurnWithClaude<T>(paths: string[], work: () => Promise<T>): Promise<T> {
  if (!paths.includes(CLAUDE_STATE)) return work();
  const lock = `${onThisMachine(CLAUDE_STATE)}.lock`;
  fs.mkdirSync(path.dirname(lock), { recursive: true });
  const deadline = Date.now() + PATIENCE_MS;
  while (!tryTake(lock)) {
    if (Date.now() > deadline)
      throw new EnvironmentError(`Claude Code still holds ${lock}`, {
        hint: 'Close it, and run the command again.',
      });
    await sleep(15);
  }
  let touched = lstat(lock)?.mtimeMs;
  // After a long stall the lock may be another's.
  const isOurs = (): boolean => touched !== undefined && lstat(lock)?.mtimeMs === touched;
  const heartbeat = setInterval(() => {
    if (!isOurs()) return;
    ifPresent(() => fs.utimesSync(lock, new Date(), new Date()));
    touched = lstat(lock)?.mtimeMs;
  }, TOUCH_MS);
  try {
    return await work();
  } finally {
    clearInterval(heartbeat);
    try {
      if (isOurs()) fs.rmdirSync(lock);
    } catch {
      // It goes stale, and the next writer clears it.
    }
  }
}
