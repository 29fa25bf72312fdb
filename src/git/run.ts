import { exec } from '@actions/exec';
import { AsyncLocalStorage } from 'node:async_hooks';
import type { ChildProcess } from 'node:child_process';
import { subscribe } from 'node:diagnostics_channel';
import { compact } from '../base/collections.js';
import { EnvironmentError, messageOf } from '../base/errors.js';
import { redact } from '../base/secrets.js';

export type GitConfig = [key: string, value: string][];

export interface GitOptions {
  cwd?: string;
  input?: Buffer | string;
  /** Passed in the environment, so that it reaches neither argv nor the disk. */
  config?: GitConfig;
  env?: Record<string, string>;
}

export interface GitResult {
  ok: boolean;
  stdout: Buffer;
  stderr: string;
  timedOut: boolean;
}

// @actions/exec keeps its child to itself. Node announces each new child on this channel, inside the
// async context of the call that made it, and that handle is what lets a timeout end the process.
const onSpawn = new AsyncLocalStorage<(child: ChildProcess) => void>();
subscribe('child_process', (message) => onSpawn.getStore()?.((message as { process: ChildProcess }).process));

// A git hook that runs us sets these, and they would point every call at the hook's repository.
const INHERITED = /^GIT_(?:DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|OBJECT_DIRECTORY|PREFIX|NAMESPACE)$/;

const ALWAYS: GitConfig = [
  ['core.hooksPath', '/dev/null'],
  ['core.fsmonitor', 'false'],
  ['core.longpaths', 'true'],
  ['gc.auto', '0'],
  ['maintenance.auto', 'false'],
];

export function timeoutSeconds(): number {
  const chosen = Number(process.env.AIX_GIT_TIMEOUT);
  return chosen > 0 ? chosen : 300;
}

function environment({ config = [], env }: GitOptions): Record<string, string> {
  const result = Object.fromEntries(
    Object.entries(compact(process.env)).filter(([name]) => !INHERITED.test(name)),
  );
  let count = Number(result.GIT_CONFIG_COUNT) || 0;
  for (const [key, value] of [...ALWAYS, ...config]) {
    result[`GIT_CONFIG_KEY_${count}`] = key;
    result[`GIT_CONFIG_VALUE_${count++}`] = value;
  }
  return { ...result, GIT_CONFIG_COUNT: String(count), GIT_LFS_SKIP_SMUDGE: '1', LC_ALL: 'C', ...env };
}

/** Runs git and reports how it ended. It throws only if git cannot be started. */
export async function tryGit(args: string[], options: GitOptions = {}): Promise<GitResult> {
  const out: Buffer[] = [];
  const err: Buffer[] = [];
  let child: ChildProcess | undefined;
  let timedOut = false;
  const timer = setTimeout(() => {
    timedOut = true;
    child?.kill();
    // A transport helper may outlive git and hold the pipes open.
    child?.stdout?.destroy();
    child?.stderr?.destroy();
  }, timeoutSeconds() * 1000);
  const watch = (spawned: ChildProcess): void => {
    child = spawned;
    // git may exit before it has read its input; its exit code tells that story.
    queueMicrotask(() => spawned.stdin?.on('error', () => undefined));
  };
  try {
    const code = await onSpawn.run(watch, () =>
      exec('git', args, {
        cwd: options.cwd,
        env: environment(options),
        input: Buffer.from(options.input ?? ''),
        silent: true,
        ignoreReturnCode: true,
        delay: 500,
        listeners: { stdout: (chunk) => out.push(chunk), stderr: (chunk) => err.push(chunk) },
      }),
    );
    return { ok: code === 0, stdout: Buffer.concat(out), stderr: Buffer.concat(err).toString(), timedOut };
  } catch (error) {
    throw new EnvironmentError(`cannot run git: ${messageOf(error).split('. ')[0] ?? ''}`, {
      hint: 'Install git 2.31 or later and put it on PATH.',
    });
  } finally {
    clearTimeout(timer);
  }
}

/** git's own account of a failure, on one line. */
export function causeOf({ stderr, timedOut }: GitResult): string {
  if (timedOut) return `no answer within ${timeoutSeconds()} s`;
  const lines = stderr.split(/[\r\n]+/).filter((line) => line.trim() && !/^(?:hint|warning):/i.test(line));
  const causes = lines.filter((line) =>
    /^(?:fatal|error|ssh|remote):|denied|rejected|verification/i.test(line),
  );
  const said = (causes.length ? causes : lines)
    .slice(0, 3)
    .map((line) => line.replace(/^(?:fatal|error): /, '').trim());
  return redact(said.join('; ')) || 'git gave no reason';
}

export async function git(args: string[], options: GitOptions = {}): Promise<Buffer> {
  const result = await tryGit(args, options);
  if (result.ok) return result.stdout;
  throw new EnvironmentError(`git ${args[0] ?? ''} failed: ${causeOf(result)}`, {
    hint: `Check the repository at ${options.env?.GIT_DIR ?? options.cwd ?? 'the current directory'}.`,
  });
}

export async function gitText(args: string[], options: GitOptions = {}): Promise<string> {
  return (await git(args, options)).toString().trim();
}

/** The records of `-z` output. */
export function records(output: Buffer): string[] {
  return output.toString().split('\0').filter(Boolean);
}
