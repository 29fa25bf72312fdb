// .claude/settings.json. One session answers for every case, since `get_settings` reads the file afresh.
import fs from 'node:fs';
import { writeFiles } from '../../harness.js';
import { withSession } from '../claude.js';
import { HOOK_SAMPLES } from '../claude-hook-samples.js';
import { casesOf, mistakesIn } from '../mistakes.js';
import { samplesOf } from '../schema-samples.js';

export const client = 'claude';

const file = '.claude/settings.json';
const schema = JSON.parse(fs.readFileSync(new URL('../../../schemas/settings.schema.json', import.meta.url)));
const layOut = (value) => ({ file, files: { [file]: JSON.stringify(value) } });

// prettier-ignore
const RULES = [
  'Bash', 'Bash(*)', 'Bash(rm *)', 'Bash(rm:*)', 'bash(rm *)', 'bash', 'Bash(rm *', 'Bash rm *)', 'Bash()', 'Bash( )',
  'Bash(:*)', 'Bash(git:* push)', 'Bash(echo (a)', 'Bash(echo a))', 'Bash(ls) now', 'Bash (ls)', ' Bash(ls)', 'Bash(ls) ',
  'Bash(ls), Read', 'Bash(a), Bash(b)', 'Bash:ls', 'Bash[ls]', 'Bash(echo \\)', 'Bash(echo \\(a\\))', 'Bash("ls)', '(ls)', '()', '', ' ',
  'PowerShell(:*)', 'Read(.env)', 'Read(.env:*)', 'Edit(src:*)', 'Write(src:*)', 'Glob(src:*)', 'Grep(src:*)', 'NotebookEdit(a:*)',
  'MultiEdit(a:*)', 'Write(.env)', 'Read(C:\\a\\)', 'Read(src/**)', 'Read(a*b)', 'Raed(.env)', 'WebFetch(example.com)',
  'WebFetch(https://example.com)', 'WebFetch(domain:example.com)', 'WebFetch(domain:https://example.com)', 'WebFetch(domain:*)',
  'WebFetch(domain:)', 'WebFetch(*)', 'WebFetch(url:example.com)', 'WebFetch()', 'WebSearch(a*)', 'WebSearch(a?)', 'WebSearch(*)', 'WebSearch(a)',
  'Skill(a:*)', 'Agent(Explore)', 'mcp__s', 'mcp__s__t', 'mcp__s__*', 'mcp__s__get_*', 'mcp__s(tool)', 'mcp__s(*)', 'mcp__s__t()',
  'mcp__s__t(*)', 'mcp__s__t(a)', 'mcp__s__t(a:b)', 'mcp__s(a:b)', 'mcp__s__*(a:b)', 'mcp__*', 'mcp__*__t', 'mcp__s*', 'mcp_s_t', 'mcp', 'mcp__',
  '*', '*(a)', 'Bash*', 'Web*', 'Bash:*', 'git status', 'some_tool', '.env',
];

const guard = [{ hooks: [{ type: 'command', command: 'true' }] }];
const BY_HAND = {
  'guard-at-top': { PreToolUse: guard },
  'empty-guard-at-top': { PreToolUse: [] },
  'event-at-top': { Stop: guard },
  'guard-under-permissions': { permissions: { PreToolUse: guard } },
  'guard-wrapped-twice': { hooks: { hooks: { PreToolUse: guard } } },
  'servers-here': { mcpServers: { search: { command: 'true' } } },
  'both-marketplace-keys': { extraKnownMarketplaces: {}, additionalMarketplaces: {} },
};
const TEXTS = {
  comment: '// Team\n{"model":"opus"}',
  'trailing-comma': '{"model":"opus",}',
  'byte-order-mark': '\ufeff{"model":"opus"}',
};

export function cases() {
  const fields = samplesOf(schema).flatMap(({ path, label, sample }) => {
    const value = path.reduce((parent, key) => parent[key], sample);
    return mistakesIn(sample, path, value)
      .filter(
        ({ place, mistake }) => place === `/${path.join('/')}` && !/misspelt|spaced|repeated/.test(mistake),
      )
      .map(({ mistake, value: wrong }) => ({ place: label || '/', mistake, ...layOut(wrong) }));
  });
  const listed = (place, values, lay) =>
    Object.entries(values).map(([mistake, value]) => ({ place, mistake, ...lay(value) }));
  return [
    ...fields,
    ...['guard', 'after'].flatMap((name) => casesOf(name, { hooks: HOOK_SAMPLES[name] }, layOut)),
    ...RULES.flatMap((rule) =>
      ['allow', 'deny'].map((list) => ({
        place: `rule "${rule}"`,
        mistake: list,
        ...layOut({ permissions: { [list]: [rule] } }),
      })),
    ),
    ...listed('keys', BY_HAND, layOut),
    ...listed('text', TEXTS, (text) => ({ file, files: { [file]: text } })),
  ];
}

const isMap = (value) => value?.constructor === Object;

/** How many entries lie at the end of these levels. A value of the wrong type stands for one. */
function count(value, [level, ...deeper]) {
  if (value === undefined || level === undefined) return value === undefined ? 0 : 1;
  if (level === 'hooks') return count(value?.hooks ?? null, deeper);
  const fits = level === 'list' ? Array.isArray(value) : isMap(value);
  return fits ? Object.values(value).reduce((sum, child) => sum + count(child, deeper), 0) : 1;
}

const entriesIn = ({ permissions, hooks, extraKnownMarketplaces, additionalMarketplaces }) =>
  count(permissions?.allow, ['list']) +
  count(permissions?.ask, ['list']) +
  count(permissions?.deny, ['list']) +
  count(hooks, ['map', 'list', 'hooks', 'list']) +
  count(extraKnownMarketplaces === undefined ? additionalMarketplaces : extraKnownMarketplaces, ['map']);

const holds = (kept, given) =>
  typeof given === 'object' && given !== null
    ? kept !== undefined && Object.entries(given).every(([key, value]) => holds(kept?.[key], value))
    : kept !== undefined;

function verdictOn(given, kept) {
  if (entriesIn(kept) < entriesIn(given)) return 'refuses';
  return holds(kept, given) ? 'loads' : 'ignores';
}

export function ask(all, directory) {
  return withSession(writeFiles(directory, { [file]: '{}' }), [], async ({ request }) => {
    const verdicts = [];
    for (const { files } of all) {
      // The canary tells a file that was dropped from one that holds nothing.
      const text = files[file].replace(/\{(?=(\})?)/, (_, end) => `{"canary":1${end ? '' : ','}`);
      writeFiles(directory, { [file]: text });
      const { sources } = await request('get_settings');
      const kept = sources.find(({ source }) => source === 'projectSettings')?.settings;
      verdicts.push(kept?.canary ? verdictOn(JSON.parse(text.trim()), kept) : 'refuses');
    }
    return verdicts;
  });
}
