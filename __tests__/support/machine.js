// A throwaway computer: its own home, cache and git config, on which the built bundles run.
import { execFileSync, spawn } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { runWarm } from './warm.js';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const CLI = path.join(ROOT, 'dist/cli/index.js');
export const ACTION = path.join(ROOT, 'dist/action/index.js');
export const isWindows = process.platform === 'win32';
/** For what needs symbolic links, execute bits, signals or a POSIX shell. */
export const posixTest = isWindows ? test.skip : test;

const scratch = fs.realpathSync.native(fs.mkdtempSync(path.join(os.tmpdir(), 'aix-test-')));
afterAll(() => fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }));

/** Node reads these only as it starts. */
const READ_AT_START = /^(?:NODE_|UV_|SSL_|OPENSSL_|LC_|LANG|TZ$)/;
/** Node cannot load an ES module a second time. */
function isModule(bundle) {
  const manifest = path.join(bundle, '../../package.json');
  return fs.existsSync(manifest) && JSON.parse(fs.readFileSync(manifest, 'utf8')).type === 'module';
}
let isCold = isWindows || Boolean(process.env.AIX_TEST_COLD);

/** Gives each run of a bundle in this test file a new process. */
export function startCold() {
  isCold = true;
}

/** The NODE_OPTIONS that load a file of this folder first. */
export const preload = (name) => `--require ${JSON.stringify(path.join(ROOT, '__tests__/support', name))}`;

export const executable = (text) => ({ text, mode: 0o755 });
export const linkTo = (target) => ({ link: target });

/** A .git directory to copy, which costs less than `git init` does. */
function emptyRepository({ env }) {
  const template = path.join(scratch, `empty-${env.GIT_DEFAULT_HASH ?? 'sha1'}`, '.git');
  if (!fs.existsSync(template)) {
    execFileSync('git', ['init', '--quiet', '--template=', '--initial-branch=main', path.dirname(template)], {
      env,
    });
    for (const name of ['hooks', 'info']) fs.mkdirSync(path.join(template, name));
  }
  return template;
}

/** A directory, which may be a git repository. */
export class Folder {
  constructor(machine, directory) {
    this.machine = machine;
    this.path = directory;
    fs.mkdirSync(directory, { recursive: true });
  }

  get url() {
    return pathToFileURL(this.path).href;
  }

  at(file) {
    return path.join(this.path, file);
  }

  sub(directory) {
    return new Folder(this.machine, this.at(directory));
  }

  /** A value is text, a Buffer, `executable(…)` or `linkTo(…)`; null deletes. */
  write(files) {
    for (const [name, content] of Object.entries(files)) {
      const file = this.at(name);
      fs.rmSync(file, { recursive: true, force: true });
      if (content === null) continue;
      fs.mkdirSync(path.dirname(file), { recursive: true });
      if (typeof content.link === 'string') fs.symlinkSync(content.link, file);
      else fs.writeFileSync(file, content.text ?? content, { mode: content.mode });
    }
    return this;
  }

  copy(fixture) {
    fs.cpSync(path.join(ROOT, 'fixtures', fixture), this.path, { recursive: true });
    return this;
  }

  read(file) {
    return fs.readFileSync(this.at(file), 'utf8');
  }

  json(file) {
    return JSON.parse(this.read(file));
  }

  has(file) {
    return fs.lstatSync(this.at(file), { throwIfNoEntry: false }) !== undefined;
  }

  isExecutable(file) {
    return (fs.statSync(this.at(file)).mode & 0o100) !== 0;
  }

  /** Every path but git's and aix's own state, with its bytes and execute bit, and with `times`, when it was written. */
  state({ times = false } = {}, directory = '') {
    const entries = fs
      .readdirSync(this.at(directory), { withFileTypes: true })
      .filter(({ name }) => name !== '.git' && name !== '.aix-state');
    return Object.assign(
      times ? { [`${directory}.`]: fs.statSync(this.at(directory)).mtimeMs } : {},
      ...entries.map((entry) => {
        const file = directory + entry.name;
        if (entry.isDirectory()) return { [`${file}/`]: '', ...this.state({ times }, `${file}/`) };
        if (entry.isSymbolicLink()) return { [file]: `-> ${fs.readlinkSync(this.at(file))}` };
        const stamp = times ? fs.statSync(this.at(file)).mtimeMs : '';
        return {
          [file]: `${this.isExecutable(file) ? 'x' : '-'}${stamp} ${fs.readFileSync(this.at(file), 'latin1')}`,
        };
      }),
    );
  }

  files() {
    return Object.keys(this.state())
      .filter((file) => !file.endsWith('/'))
      .sort();
  }

  git(...args) {
    return execFileSync('git', args, {
      cwd: this.path,
      env: this.machine.env,
      encoding: 'utf8',
      stdio: 'pipe',
    }).trim();
  }

  /** Writes the files, commits everything, and returns the commit. */
  commit(files = {}) {
    if (!this.has('.git')) fs.cpSync(emptyRepository(this.machine), this.at('.git'), { recursive: true });
    this.write(files).git('add', '--all');
    const settings = ['-c', 'core.abbrev=no', '-c', 'maintenance.auto=false'];
    const summary = this.git(...settings, 'commit', '--allow-empty', '--message', 'Change');
    return /(\w+)\] Change$/m.exec(summary)[1];
  }

  /** The same folder, for someone who runs the CLI of another release. */
  using(cli) {
    return Object.assign(new Folder(this.machine, this.path), { cli });
  }

  /** Takes a command line, split at spaces, or a list of arguments. */
  aix(args, env) {
    return this.machine.runBundle(
      [this.cli ?? CLI, ...(Array.isArray(args) ? args : args.split(' '))],
      this.path,
      env,
    );
  }

  /** Like `aix`, but the command must succeed. Returns what it printed. */
  async ok(args, env) {
    const result = await this.aix(args, env);
    if (result.code !== 0)
      throw new Error(`aix ${args} exited ${result.code}:\n${result.stdout}${result.stderr}`);
    return result.stdout;
  }

  /** Like `aix`, but the command must be refused, and change nothing. Returns its message. */
  async refused(args, env) {
    const before = this.state();
    const { code, stdout, stderr } = await this.aix(args, env);
    expect({ code, said: stdout + stderr }).toMatchObject({ code: 1 });
    expect(this.state()).toEqual(before);
    return stdout + stderr;
  }

  /** Replaces a text in a file, which must hold it. */
  edit(file, from, to) {
    expect(this.read(file)).toContain(from);
    fs.writeFileSync(
      this.at(file),
      this.read(file).replace(from, () => to),
    );
    return this;
  }

  /** A colleague's checkout, beside this one. */
  clone(name) {
    this.git('clone', '--quiet', '.', path.join('..', name));
    return this.sub(path.join('..', name));
  }

  /** Merges a branch, and returns the files that conflict. */
  merge(branch, ...flags) {
    try {
      this.git(...flags, 'merge', '--no-edit', branch);
    } catch (error) {
      if (error.status !== 1) throw error;
    }
    return this.git('diff', '--name-only', '--diff-filter=U').split('\n').filter(Boolean);
  }

  async findings(args = '') {
    return JSON.parse((await this.aix(`validate --format json ${args}`.trim())).stdout).findings;
  }
}

export class Machine {
  constructor() {
    this.root = fs.mkdtempSync(path.join(scratch, 'm'));
    this.home = new Folder(this, path.join(this.root, 'home'));
    const kept = ['PATH', 'PATHEXT', 'SystemRoot', 'COMSPEC', 'TEMP', 'TMP'].filter(
      (name) => process.env[name],
    );
    this.env = {
      ...Object.fromEntries(kept.map((name) => [name, process.env[name]])),
      HOME: this.home.path,
      USERPROFILE: this.home.path,
      ...(isWindows && { XDG_CONFIG_HOME: this.home.at('.config'), XDG_CACHE_HOME: this.home.at('.cache') }),
      GIT_CONFIG_NOSYSTEM: '1',
      // Nothing may reach the real GitHub, even by mistake.
      GITHUB_SERVER_URL: 'http://127.0.0.1:9',
      GITHUB_API_URL: 'http://127.0.0.1:9',
    };
    this.standInForGitHub(this.env.GITHUB_SERVER_URL);
  }

  /** Writes the git config, in which this URL takes the place of github.com. */
  standInForGitHub(url) {
    const user = '[user]\nname = Tester\nemail = tester@example.com\n[init]\ndefaultBranch = main\n';
    this.home.write({ '.gitconfig': `${user}[url "${url}/"]\ninsteadOf = https://github.com/\n` });
  }

  folder(name, files = {}) {
    return new Folder(this, path.join(this.root, name)).write(files);
  }

  repo(name, files) {
    const folder = this.folder(name);
    folder.commit(files);
    return folder;
  }

  /** Runs `node ...args`, in a process that earlier runs have warmed where that makes no difference. */
  runBundle(args, cwd, env = {}) {
    const whole = { ...this.env, ...env };
    if (isCold || isModule(args[0]) || Object.keys(whole).some((name) => READ_AT_START.test(name)))
      return this.run(process.execPath, args, cwd, env);
    return runWarm(args, { cwd, env: whole, scratch });
  }

  run(command, args, cwd, env = {}) {
    const child = spawn(command, args, {
      cwd,
      env: { ...this.env, ...env },
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    const text = async (stream) => Buffer.concat(await stream.toArray()).toString();
    const ended = new Promise((resolve, reject) =>
      child.on('close', (code, signal) => resolve(code ?? signal)).on('error', reject),
    );
    return Promise.all([ended, text(child.stdout), text(child.stderr)]).then(([code, stdout, stderr]) => ({
      code,
      stdout,
      stderr,
    }));
  }
}

/** A repository with these files, on a machine of its own. */
export function repository(files) {
  return new Machine().repo('repo', files);
}

/** A source repository named "tools", and a project whose aix.yaml lists it and then says `manifest`. */
export function consumer(files, manifest, { ref, platforms = 'claude' } = {}) {
  const machine = new Machine();
  const source =
    typeof files === 'string' ? machine.folder('tools').copy(files) : machine.folder('tools', files);
  source.commit();
  const repos = `repos:\n  tools:\n    url: ${source.url}\n${ref ? `    ref: ${ref}\n` : ''}`;
  const project = machine.folder('project', {
    'aix.yaml': `version: 1\nplatforms: [${platforms}]\n${repos}${manifest}\n`,
  });
  return { machine, source, project };
}

/** Source repositories by name, and beside them a project in git, which reaches each as ../NAME. */
export function team(sources, platforms = 'claude', files = {}) {
  const machine = new Machine();
  const repos = Object.entries(sources).map(([name, its]) => [name, machine.repo(name, its)]);
  const project = machine.repo('project', {
    'aix.yaml': `version: 1\nplatforms: [${platforms}]\n`,
    ...files,
  });
  return { machine, project, ...Object.fromEntries(repos) };
}

/** The first command that a message suggests and that matches, as arguments. */
export function advised(message, pattern = /./) {
  const line = [...message.matchAll(/`aix ([^`]+)`/g)]
    .map(([, words]) => words)
    .find((each) => pattern.test(each));
  return line.match(/'[^']*'|"[^"]*"|\S+/g).map((word) => word.replace(/^['"]|['"]$/g, ''));
}
