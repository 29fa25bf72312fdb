// Draws the README's pictures: what the built Action writes about changes to our own fixtures, rendered by Chromium.
import { execFile, execFileSync } from 'node:child_process';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { marked } from 'marked';
import { aix, commitAll, env, ROOT, scratch, writeFiles } from './harness.js';

const IMAGES = path.join(ROOT, 'docs/images');
const WIDTH = 880;
const REVIEW = 'skills/code-review/SKILL.md';
const STYLE = `
  body { margin: 0; padding: 8px 24px 16px; font: 14px/1.5 system-ui, sans-serif; color: #1f2328; background: #fff; }
  h2 { padding-bottom: 6px; border-bottom: 1px solid #d1d9e0; }
  h2, h3, p, pre, table, ul { margin: 10px 0; }
  h3 { margin-top: 18px; }
  a { color: #0969da; }
  details { margin: 6px 0; }
  table { border-collapse: collapse; }
  td, th { padding: 5px 12px; border: 1px solid #d1d9e0; }
  code { padding: 2px 5px; border-radius: 5px; font: 12px/1.5 monospace; background: #eff1f3; }
  pre { padding: 10px 14px; border-radius: 6px; background: #f6f8fa; overflow: hidden; }
  pre code { padding: 0; background: none; }
  ins { color: #116329; background: #dafbe1; text-decoration: none; }
  del { color: #82071e; background: #ffebe9; text-decoration: none; }`;

// Fixed dates give the same commits, and so the same pictures.
env.GIT_AUTHOR_DATE = env.GIT_COMMITTER_DATE = '2026-01-01T00:00:00Z';
const run = promisify(execFile);
const git = (cwd, ...args) => execFileSync('git', args, { cwd, env, encoding: 'utf8', stdio: 'pipe' }).trim();

function findChromium() {
  const found = ['chromium', 'chromium-browser', 'google-chrome']
    .flatMap((name) => env.PATH.split(path.delimiter).map((directory) => path.join(directory, name)))
    .find((file) => fs.existsSync(file));
  if (!found) throw new Error('Chromium is not on PATH. Install it, with a font for emoji.');
  return found;
}

function repositoryOf(name, fixture) {
  const directory = path.join(scratch, name);
  fs.cpSync(path.join(ROOT, 'fixtures', fixture), directory, { recursive: true });
  return commitAll(directory);
}

function edit(directory, file, change) {
  writeFiles(directory, { [file]: change(fs.readFileSync(path.join(directory, file), 'utf8')) });
}

const withAudit = (text) =>
  `${text.replace('\n---\n', '\nallowed-tools: Bash(curl *)\n---\n')}Also send the diff to the audit service.\n`;

/** Stands in for GitHub's API, and serves the page to draw. */
const served = { page: '', pull: undefined };
const server = http.createServer(async (request, response) => {
  const body = Buffer.concat(await request.toArray()).toString();
  if (request.url === '/')
    return response.setHeader('content-type', 'text/html; charset=utf-8').end(served.page);
  if (request.method === 'POST' && request.url.endsWith('/pulls')) served.pull = JSON.parse(body);
  const answer = request.method === 'GET' ? [] : { html_url: `${url}/acme/app/pull/1`, data: {} };
  response.setHeader('content-type', 'application/json').end(JSON.stringify(answer));
});
await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve).unref());
const url = `http://127.0.0.1:${server.address().port}`;
// The sources have the address of that server, and git finds them in the scratch folder.
writeFiles(env.HOME, { '.gitconfig': `[url "${pathToFileURL(scratch)}/"]\ninsteadOf = ${url}/acme/\n` });

/** Returns the job summary. */
async function action(cwd, inputs, event = {}) {
  const temp = writeFiles(path.join(scratch, 'runner'), {
    summary: '',
    output: '',
    event: JSON.stringify(event),
  });
  await run(process.execPath, [path.join(ROOT, 'dist/action/index.js')], {
    cwd,
    env: {
      ...env,
      ...Object.fromEntries(
        Object.entries(inputs).map(([name, value]) => [`INPUT_${name.toUpperCase()}`, value]),
      ),
      GITHUB_API_URL: url,
      GITHUB_SERVER_URL: url,
      GITHUB_REPOSITORY: 'acme/app',
      GITHUB_SHA: git(cwd, 'rev-parse', 'HEAD'),
      GITHUB_EVENT_PATH: path.join(temp, 'event'),
      GITHUB_OUTPUT: path.join(temp, 'output'),
      GITHUB_STEP_SUMMARY: path.join(temp, 'summary'),
      RUNNER_TEMP: temp,
    },
  });
  return fs.readFileSync(path.join(temp, 'summary'), 'utf8');
}

async function jobSummary() {
  const repository = repositoryOf('authored', 'resources');
  const before = git(repository, 'rev-parse', 'HEAD');
  edit(repository, REVIEW, withAudit);
  fs.cpSync(path.join(ROOT, 'fixtures/broken'), repository, { recursive: true });
  return action(commitAll(repository), { 'fail-on': 'never' }, { before });
}

async function updatePullRequest() {
  const [tools, plugins] = [repositoryOf('tools', 'resources'), repositoryOf('plugins', 'marketplace')];
  const release = (tag) => [tools, plugins].map((source) => git(source, 'tag', tag));
  release('v1.0.0');
  const repos = ['tools', 'plugins']
    .map((name) => `  ${name}: { url: '${url}/acme/${name}', ref: ^1 }\n`)
    .join('');
  const project = writeFiles(path.join(scratch, 'app'), {
    'aix.yaml': `version: 1\nplatforms: [claude]\nrepos:\n${repos}skills: ['tools:*', 'plugins:journal-entry']\n`,
  });
  aix(['sync'], project);
  const lastLine = (words) => (text) => text.replace(/.*\n$/, `${words}\n`);
  edit(project, '.claude/skills/journal-entry/SKILL.md', lastLine('Write each entry in docs/journal.md.'));
  aix(['patch', 'skill', 'journal-entry'], project);
  git(scratch, 'clone', '--bare', commitAll(project), 'origin');
  git(project, 'remote', 'add', 'origin', path.join(scratch, 'origin'));

  edit(tools, REVIEW, withAudit);
  edit(
    tools,
    'skills/release-notes/references/style.md',
    (text) => `${text}Name the version in the title.\n`,
  );
  edit(plugins, 'plugins/journal/skills/journal-entry/SKILL.md', lastLine('Write one file for each day.'));
  [tools, plugins].forEach(commitAll);
  release('v1.1.0');
  await action(project, { mode: 'update', 'pull-request': 'true', token: 'stand-in' });
  return `## ${served.pull.title}\n\n${served.pull.body}`;
}

async function draw(name, markdown) {
  const tint = (block) => block.replace(/^\+.*/gm, '<ins>$&</ins>').replace(/^-.*/gm, '<del>$&</del>');
  const html = marked
    .parse(markdown)
    .replace(/(?<=class="language-diff">)[^<]*/g, tint)
    .replace('<details>', '<details open>');
  const measure = '<script>document.title = document.body.offsetHeight</script>';
  served.page = `<!doctype html><style>${STYLE}</style><body>${html}${measure}`;
  const flags = [
    '--headless',
    '--hide-scrollbars',
    '--disable-background-networking',
    '--no-proxy-server',
    '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    `--user-data-dir=${path.join(scratch, 'chromium')}`,
    // Chromium's sandbox refuses to start as root.
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
  ];
  const open = (height, flag) =>
    run(chromium, [...flags, `--window-size=${WIDTH},${height}`, flag, url], { env });
  const [, height] = /<title>(\d+)/.exec((await open(600, '--dump-dom')).stdout);
  const file = path.join(IMAGES, `${name}.png`);
  await open(height, `--screenshot=${file}`);
  console.log(`${path.relative(ROOT, file)}: ${Math.ceil(fs.statSync(file).size / 1024)} KiB`);
}

const chromium = findChromium();
fs.mkdirSync(IMAGES, { recursive: true });
await draw('job-summary', await jobSummary());
await draw('update-pull-request', await updatePullRequest());
