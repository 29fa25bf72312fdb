// marketplace.json: whether it can be added, and whether its entry then loads.
import fs from 'node:fs';
import path from 'node:path';
import { writeFiles } from '../../harness.js';
import { NAME, nameAt, named, reportOn, runClaude, session } from '../claude-plugins.js';
import { casesOf } from '../mistakes.js';
import { BY_HAND, json, manifestOf, SAMPLES, SKILL, verdictOn } from '../plugin-samples.js';

export const client = 'claude';

const FILE = '.claude-plugin/marketplace.json';
const ENTRY = { name: NAME, source: `./${NAME}` };
const BARE = { name: 'team', owner: { name: 'Team' }, plugins: [ENTRY] };
const BATCH = 150;
const SHA = '0123456789abcdef0123456789abcdef01234567';
const GIT = 'https://example.com/demo.git';

const TOP = {
  $schema: 'https://example.com/schema',
  name: 'team',
  owner: { name: 'Team', email: 'team@example.com', url: 'https://example.com' },
  description: 'Tools',
  version: '1.0.0',
  metadata: { description: 'Tools', version: '1.0.0', pluginRoot: './plugins' },
  renames: { former: NAME },
  allowCrossMarketplaceDependenciesOn: ['other'],
  forceRemoveDeletedPlugins: true,
};
const LISTING = {
  category: 'notes',
  tags: ['notes'],
  strict: true,
  headersHelper: 'true',
  relevance: {
    topic: 'Terraform',
    signals: {
      cli: ['terraform'],
      hosts: ['example.com'],
      filesRead: ['**/*.tf'],
      cwd: ['infra'],
      manifestDeps: [{ file: 'package', pattern: 'cdktf' }],
    },
  },
};
const SOURCES = {
  github: { repo: 'acme/demo', ref: 'main', sha: SHA },
  url: { url: GIT },
  'git-subdir': { url: GIT, path: 'demo' },
  npm: { package: 'demo', version: '1.0.0', registry: 'https://example.com' },
  archive: { url: 'https://example.com/demo.zip', sha256: SHA + SHA.slice(0, 24) },
  command: { command: 'true', timeout: 60, mode: 'copy' },
};
const NAMES =
  `claude-plugins claude-marketplace claude-official claude-code-official claude-plugins-extra claude-plugins-v2 claude-code-plugins-v2
  claude-marketplace-acme claude_plugins claudeplugins claude-code-plugins-plus claude-code-marketplace-acme anthropic-plugins-acme
  anthropic-official official-claude-plugins officialclaude official-tools my-claude-plugins acme-claude-official claude-tools
  claude-code-skills claude-plugin unofficial-claude claude-code-plugins agent-skills npm pip uv cargo github gh builtin`.split(
    /\s+/,
  );

const isMap = (value) => value?.constructor === Object;

function market(top, files = {}) {
  const inside = Object.entries({ ...SKILL, ...files }).map(([file, text]) => [`${NAME}/${file}`, text]);
  return { file: FILE, files: { [FILE]: json(top), ...Object.fromEntries(inside) } };
}

const withEntry = (fields, files) => ({
  ...market({ ...BARE, plugins: [{ ...ENTRY, ...fields }] }, files),
  isEntry: true,
});

export function cases() {
  const byHand = (mistake, laidOut) => ({ place: 'by hand', mistake, ...laidOut });
  const manifest = (fields) => ({ '.claude-plugin/plugin.json': json(manifestOf(fields)) });
  return [
    ...casesOf('top', TOP, (value) => isMap(value) && market({ ...value, plugins: [ENTRY] })),
    ...NAMES.map((name) => byHand(`named-${name}`, market({ ...BARE, name }))),
    ...Object.entries({ ...SAMPLES, entry: [LISTING] }).flatMap(([name, [fields, files]]) =>
      casesOf(name, fields, (value) => isMap(value) && withEntry(value, files)),
    ),
    ...Object.entries(SOURCES).flatMap(([source, fields]) =>
      casesOf(
        source,
        fields,
        (value) => isMap(value) && { ...withEntry({ source: { source, ...value } }), isRemote: true },
      ),
    ),
    ...Object.entries(BY_HAND).map(([mistake, [fields, files]]) => byHand(mistake, withEntry(fields, files))),
    byHand('manifest-name-scoped', withEntry({}, manifest({ name: `@acme/${NAME}` }))),
    byHand('manifest-name-spaced', withEntry({}, manifest({ name: `${NAME} two` }))),
    byHand('source-there-and-back', withEntry({ source: `./${NAME}/../${NAME}` })),
    byHand('dependency-absent', withEntry({}, manifest({ dependencies: ['absent'] }))),
    byHand('mode-link', {
      ...withEntry({ source: { source: 'command', command: 'true', mode: 'link' } }),
      isRemote: true,
    }),
  ];
}

function add(root, directory) {
  const home = path.join(directory, 'home');
  return runClaude(['plugin', 'marketplace', 'add', root], { cwd: directory, home }).status === 0;
}

/** Entries fail one by one, so they share a marketplace. */
function askAboutBatch(entries, directory) {
  const root = path.join(directory, 'team');
  const names = entries.map((_, index) => nameAt(index));
  const plugins = entries.map(({ files }, index) => {
    const own = named(files, names[index]);
    writeFiles(root, own);
    return JSON.parse(own[FILE]).plugins[0];
  });
  writeFiles(root, { [FILE]: json({ ...BARE, plugins }) });
  if (!add(root, directory)) throw new Error('Claude Code did not add the marketplace of all entries');
  const file = path.join(directory, 'home/.claude/settings.json');
  const enabledPlugins = Object.fromEntries(names.map((name) => [`${name}@team`, true]));
  fs.writeFileSync(file, json({ ...JSON.parse(fs.readFileSync(file, 'utf8')), enabledPlugins }));
  const answers = session(directory);
  return names.map((name) => reportOn(name, answers));
}

function askAboutEntries(entries, directory) {
  return Array.from({ length: Math.ceil(entries.length / BATCH) }).flatMap((_, index) =>
    askAboutBatch(
      entries.slice(index * BATCH, (index + 1) * BATCH),
      fs.mkdtempSync(path.join(directory, 'batch-')),
    ),
  );
}

export function ask(open, directory) {
  const entries = open.filter(({ isEntry }) => isEntry);
  const reports = askAboutEntries(entries, directory);
  return open.map((each) => {
    if (!each.isEntry) {
      const own = fs.mkdtempSync(path.join(directory, 'top-'));
      return add(writeFiles(path.join(own, 'market'), each.files), own) ? 'loads' : 'refuses';
    }
    const report = reports[entries.indexOf(each)];
    // Nothing can be fetched here, so a remote entry is judged by whether Claude Code accepts its form.
    if (each.isRemote)
      return report.log.some((line) => /Stubbing|entry is invalid/i.test(line)) ? 'refuses' : 'loads';
    return verdictOn(report);
  });
}
