import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { EnvironmentError, systemCode } from './errors.js';
import { ifPresent } from './files.js';

const HEARTBEAT_MS = 5_000;
const SILENCE_MS = 120_000;
const MISSED_BEATS_MS = 3 * HEARTBEAT_MS;
const UNWRITTEN_MS = 2_000;
const PATIENCE_MS = 15 * 60_000;

function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
    return true;
  } catch (error) {
    return systemCode(error) === 'EPERM';
  }
}

/** Where our process id means us. Containers can share a host name, so on Linux this names the boot and the PID namespace. */
function processTable(): string {
  try {
    const boot = fs.readFileSync('/proc/sys/kernel/random/boot_id', 'utf8').trim();
    return `${os.hostname()} ${boot} ${fs.readlinkSync('/proc/self/ns/pid')}`;
  } catch {
    return os.hostname();
  }
}

/** A killed holder is known at once by its process id; one on another machine or in a container, by its silence. */
function isAbandoned(file: string): boolean {
  const seen = ifPresent(() => ({
    holder: fs.readFileSync(file, 'utf8'),
    touched: fs.statSync(file).mtimeMs,
  }));
  if (!seen) return false;
  const age = Math.abs(Date.now() - seen.touched);
  const [, pid, table] = /^(\d+)@(.*)$/.exec(seen.holder) ?? [];
  if (pid === undefined) return age > UNWRITTEN_MS;
  // A lock that names only the host may be from any namespace on it, so its id alone proves nothing.
  const idCounts = table === processTable() || (table === os.hostname() && age > MISSED_BEATS_MS);
  return (idCounts && !isRunning(Number(pid))) || age > SILENCE_MS;
}

function tryCreate(file: string): boolean {
  try {
    fs.writeFileSync(file, `${process.pid}@${processTable()}`, { flag: 'wx' });
    return true;
  } catch (error) {
    // The last holder may have removed its folder.
    if (systemCode(error) === 'EEXIST' || systemCode(error) === 'ENOENT') return false;
    if (systemCode(error) === 'ENOSPC') fs.rmSync(file, { force: true });
    throw error;
  }
}

/** Only one waiter may clear a dead lock, or a second would clear the first one's new lock. */
function clearIfAbandoned(file: string): void {
  if (!isAbandoned(file)) return;
  const guard = `${file}.clearing`;
  if (tryCreate(guard)) {
    if (isAbandoned(file)) fs.rmSync(file, { force: true });
    fs.rmSync(guard, { force: true });
  } else if (isAbandoned(guard)) {
    fs.rmSync(guard, { force: true });
  }
}

/** Runs `work` while no other process holds `file`. */
export async function withMutex<T>(
  file: string,
  work: () => Promise<T> | T,
  makeFolder: () => unknown = () => fs.mkdirSync(path.dirname(file), { recursive: true }),
): Promise<T> {
  const deadline = Date.now() + PATIENCE_MS;
  for (makeFolder(); !tryCreate(file); makeFolder()) {
    if (Date.now() > deadline) {
      throw new EnvironmentError(`another aix run still holds ${file}`, {
        hint: 'Wait for it to finish. If none is running, delete that file.',
      });
    }
    clearIfAbandoned(file);
    await sleep(40);
  }
  const heartbeat = setInterval(() => fs.utimes(file, new Date(), new Date(), () => undefined), HEARTBEAT_MS);
  try {
    return await work();
  } finally {
    clearInterval(heartbeat);
    fs.rmSync(file, { force: true });
  }
}
