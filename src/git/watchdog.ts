// Ends a git process that has fallen silent, or that downloads more than the limit.
import type { ChildProcess } from 'node:child_process';
import path from 'node:path';
import { filesBelow, lstat, readIfPresent } from '../base/files.js';
import { fetchLimit, formatBytes, timeoutSeconds } from '../base/limits.js';

export interface Stop {
  cause: string;
  hint: string;
}

const POLL_MS = 250;

function bytesIn(directory: string): number {
  return filesBelow(directory).reduce((sum, file) => sum + (lstat(file)?.size ?? 0), 0);
}

/** Only Linux lists them. Elsewhere a transport helper ends when it next writes to its closed pipe. */
function descendantsOf(pid: number): number[] {
  const listed = readIfPresent(path.join('/proc', `${pid}`, 'task', `${pid}`, 'children'))?.toString() ?? '';
  const children = listed.split(' ').filter(Boolean).map(Number);
  return [...children, ...children.flatMap(descendantsOf)];
}

export class Watchdog {
  child?: ChildProcess;
  private stopped?: Stop;
  private lastHeard = Date.now();
  private readonly initialBytes: number;
  private received = 0;
  private readonly timer = setInterval(() => this.poll(), POLL_MS);

  /** `fills` is the directory that the process downloads into. */
  constructor(private readonly fills?: string) {
    this.initialBytes = fills === undefined ? 0 : bytesIn(fills);
  }

  heard(): void {
    this.lastHeard = Date.now();
  }

  /** Why the process was ended, or why its download must not be kept. */
  finish(): Stop | undefined {
    clearInterval(this.timer);
    return this.stopped ?? this.measure();
  }

  private measure(): Stop | undefined {
    const received = this.fills === undefined ? 0 : bytesIn(this.fills) - this.initialBytes;
    if (received !== this.received) this.heard();
    this.received = received;
    if (received <= fetchLimit()) return undefined;
    return {
      cause: `the download is larger than the limit of ${formatBytes(fetchLimit())}`,
      hint: 'Allow more MiB with AIX_FETCH_LIMIT. A server that supports partial clones sends only what is needed.',
    };
  }

  private poll(): void {
    this.stopped ??= this.measure();
    if (Date.now() - this.lastHeard > timeoutSeconds() * 1000) {
      this.stopped ??= {
        cause: `no answer within ${timeoutSeconds()} s`,
        hint: 'Check the network, or allow more seconds with AIX_GIT_TIMEOUT.',
      };
    }
    if (this.stopped) this.kill();
  }

  private kill(): void {
    const { child } = this;
    if (child?.pid === undefined || child.exitCode !== null) return;
    clearInterval(this.timer);
    try {
      for (const pid of descendantsOf(child.pid)) process.kill(pid);
    } catch {
      // One has ended by itself, and the others follow their parent.
    }
    child.kill();
    // A transport helper may outlive git and hold the pipes open.
    child.stdout?.destroy();
    child.stderr?.destroy();
  }
}
