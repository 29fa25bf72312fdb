import { AsyncLocalStorage } from 'node:async_hooks';
import type { ChildProcess } from 'node:child_process';
import { subscribe } from 'node:diagnostics_channel';
import { compact } from '../base/collections.js';
import { EnvironmentError, messageOf } from '../base/errors.js';
import { contains } from '../base/paths.js';
import { redact } from '../base/secrets.js';
import { type Stop, Watchdog } from './watchdog.js';

export type GitConfig = [key: string, value: string][];

export interface GitOptions {
  cwd?: string;
  input?: Buffer | string;
  /** Passed in the environment, so that it reaches neither argv nor the disk. */
  config?: GitConfig;
  env?: Record<string, string>;
  /** The object directory that this call downloads into. Its growth is a sign of life, and is limited. */
  fills?: string;
  /** Takes the output as it arrives, in place of `stdout`. */
  onOutput?: (chunk: Buffer) => void;
}

export interface GitResult {
  ok: boolean;
  stdout: Buffer;
  stderr: string;
  /** Why we ended it, if we did. */
  stopped?: Stop;
}

// @actions/exec keeps its child to itself. Node announces each new child on this channel, inside the
// async context of the call that made it, and that handle is what lets a timeout end the process.
const onSpawn = new AsyncLocalStorage<(child: ChildProcess) => void>();
subscribe('child_process', (message) => onSpawn.getStore()?.((message as { process: ChildProcess }).process));

const waiting: (() => void)[] = [];

/** Settles once the next git process has been started, so that other work can be done while it runs. */
export function nextSpawn(): Promise<void> {
  return new Promise((resolve) => waiting.push(resolve));
}

// A git hook that runs us sets these, and they would point every call at the hook's repository.
const INHERITED =
  /^GIT_(?:DIR|(?:IMPLICIT_)?WORK_TREE|(?:INDEX|SHALLOW|GRAFT)_FILE|COMMON_DIR|OBJECT_DIRECTORY|ALTERNATE_OBJECT_DIRECTORIES|QUARANTINE_PATH|PREFIX|NAMESPACE|CONFIG)$/;

const ALWAYS: GitConfig = [
  ['core.hooksPath', '/dev/null'],
  ['core.fsmonitor', 'false'],
  ['core.longpaths', 'true'],
  ['gc.auto', '0'],
  ['maintenance.auto', 'false'],
];

const ENVIRONMENT = {
  LC_ALL: 'C',
  GIT_LFS_SKIP_SMUDGE: '1',
  // A command that reads must not rewrite the index.
  GIT_OPTIONAL_LOCKS: '0',
  // A partial clone would fetch what it lacks one object at a time, and without our token. Older
  // versions of git know only the second of these.
  GIT_NO_LAZY_FETCH: '1',
  GIT_ALLOW_PROTOCOL: 'none',
};

const OLDEST = { major: 2, minor: 31 };
const INSTALL_GIT = `Install git ${OLDEST.major}.${OLDEST.minor} or later and put it on PATH.`;

const trusted = new Set<string>();

/** Lets git use a checkout that another user owns, as the workspace is in a `container:` job. */
export function trustCheckout(root: string): void {
  trusted.add(root);
}

export function isTrusted(directory: string): boolean {
  return [...trusted].some((root) => contains(root, directory));
}

/** How many settings the user passes to git in the environment. Ours come after them. */
export function inheritedConfigCount(): number {
  return Number(process.env.GIT_CONFIG_COUNT) || 0;
}

function environment({ config = [], env }: GitOptions): Record<string, string> {
  const result = Object.fromEntries(
    Object.entries(compact(process.env)).filter(([name]) => !INHERITED.test(name)),
  );
  const safe: GitConfig = [...trusted].map((root) => [
    'safe.directory',
    process.platform === 'win32' ? root.replaceAll('\\', '/') : root,
  ]);
  let count = inheritedConfigCount();
  for (const [key, value] of [...ALWAYS, ...safe, ...config]) {
    result[`GIT_CONFIG_KEY_${count}`] = key;
    result[`GIT_CONFIG_VALUE_${count++}`] = value;
  }
  return { ...result, GIT_CONFIG_COUNT: String(count), ...ENVIRONMENT, ...env };
}

/** Runs git and reports how it ended. It throws only if git cannot be started. */
export async function tryGit(args: string[], options: GitOptions = {}): Promise<GitResult> {
  const { exec } = await import('@actions/exec');
  const out: Buffer[] = [];
  const err: Buffer[] = [];
  const watchdog = new Watchdog(options.fills);
  const watch = (child: ChildProcess): void => {
    watchdog.child = child;
    queueMicrotask(() => {
      // git may exit before it has read its input; its exit code tells that story.
      child.stdin?.on('error', () => undefined);
      // The library's listener would decode all output to look for lines, in quadratic time where there are none.
      child.stdout?.removeAllListeners('data').on('data', into(out, options.onOutput));
    });
    for (const wake of waiting.splice(0)) wake();
  };
  const into = (chunks: Buffer[], take?: GitOptions['onOutput']) => (chunk: Buffer) => {
    if (take) take(chunk);
    else chunks.push(chunk);
    watchdog.heard();
  };
  const code = await onSpawn
    .run(watch, () =>
      exec('git', args, {
        cwd: options.cwd,
        env: environment(options),
        input: Buffer.from(options.input ?? ''),
        silent: true,
        ignoreReturnCode: true,
        delay: 500,
        listeners: { stdout: into(out, options.onOutput), stderr: into(err) },
      }),
    )
    .catch((error: unknown) => {
      watchdog.finish();
      throw new EnvironmentError(`cannot run git: ${messageOf(error).split('. ')[0] ?? ''}`, {
        hint: INSTALL_GIT,
      });
    });
  const stopped = watchdog.finish();
  return {
    ok: code === 0 && !stopped,
    stdout: Buffer.concat(out),
    stderr: Buffer.concat(err).toString(),
    stopped,
  };
}

let versionCheck: Promise<void> | undefined;

/** An older git ignores settings in the environment: it would send no token, and would run hooks. */
export function checkVersion(): Promise<void> {
  return (versionCheck ??= gitText(['version']).then((text) => {
    const [version, major, minor] = /(\d+)\.(\d+)\S*/.exec(text) ?? [];
    if (version && (Number(major) - OLDEST.major || Number(minor) - OLDEST.minor) < 0)
      throw new EnvironmentError(`git ${version} is too old`, { hint: INSTALL_GIT });
  }));
}

const NOISE =
  /^(?:hint:|warning:|error: unable to read askpass|remote:\s*$|(?:remote: )?(?:(?:Enumerating|Counting|Compressing|Receiving|Unpacking) objects|Resolving deltas|Updating files|Total \d))/i;

/** git's own account of a failure, on one line. */
export function causeOf({ stderr, stopped }: GitResult): string {
  if (stopped) return stopped.cause;
  const lines = stderr.split(/[\r\n]+/).filter((line) => line.trim() && !NOISE.test(line));
  const causes = lines.filter((line) =>
    /^(?:fatal|error|ssh|remote):|denied|rejected|verification/i.test(line),
  );
  // GitHub lists the branch rules that a push broke after its general words.
  const isRule = (line: string): boolean => /^remote: +- /.test(line);
  const said = (causes.length ? causes : lines)
    .filter((line, index) => index < 3 || isRule(line))
    .slice(0, 12)
    .map((line) => line.replace(/^(?:fatal|error): /, '').trim());
  return redact(said.join('; ')) || 'git gave no reason';
}

export function gitError(args: string[], result: GitResult, options: GitOptions): EnvironmentError {
  return new EnvironmentError(`git ${args[0] ?? ''} failed: ${causeOf(result)}`, {
    hint: /dubious ownership|unsafe repository/.test(result.stderr)
      ? 'If you trust that directory, run `git config --global --add safe.directory` with its path.'
      : `Check the repository at ${options.env?.GIT_DIR ?? options.cwd ?? 'the current directory'}.`,
  });
}

export async function git(args: string[], options: GitOptions = {}): Promise<Buffer> {
  const result = await tryGit(args, options);
  if (result.ok) return result.stdout;
  throw gitError(args, result, options);
}

export async function gitText(args: string[], options: GitOptions = {}): Promise<string> {
  return (await git(args, options)).toString().trim();
}

/** The records of `-z` output. */
export function records(output: Buffer): string[] {
  return output.toString().split('\0').filter(Boolean);
}
