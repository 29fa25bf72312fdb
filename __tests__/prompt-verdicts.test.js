// What is said of a skill, command or agent, by who reads it. The oracle's records cover each field's values.
import { parseFrontmatter } from '../src/formats/frontmatter.js';
import { applyEdits, TextFile } from '../src/formats/text.js';
import { discover } from '../src/platforms/discover.js';
import { preflightOptions } from '../src/resolve/preflight.js';
import { check } from '../src/rules/check.js';
import { memoryTree } from '../src/tree/memory.js';

const HEAD = 'name: a\ndescription: Reviews a change.';
const text = (header = HEAD, body = 'Review it.') => `---\n${header}\n---\n${body}\n`;
const skillIn = (folder, content) => ({ [`${folder}/skills/a/SKILL.md`]: content });
const COLON = text('name: a\ndescription: Use when: asked');

function said(files, options) {
  const entries = Object.entries(files).map(([path, content]) => [path, { bytes: Buffer.from(content) }]);
  return check(discover(memoryTree(new Map(entries))), options)
    .filter(({ severity }) => severity !== 'notice')
    .map(({ severity, rule, message }) => `${severity} ${rule}: ${message}`);
}

test.each([
  [
    'a colon, for Claude Code',
    skillIn('.claude', COLON),
    /^warning frontmatter\/claude-only: .*, so Copilot drops the skill$/,
  ],
  ['a colon, in a collection', skillIn('office', COLON), /^warning frontmatter\/claude-only/],
  ['a colon, for Copilot', skillIn('.github', COLON), /^error frontmatter\/invalid/],
  [
    'a hint that is a list',
    skillIn('.agents', text(`${HEAD}\nargument-hint: [file]`)),
    /^warning .*Copilot drops/,
  ],
  [
    'an empty list of hooks',
    { '.claude/agents/a.md': text(`${HEAD}\nhooks: []`) },
    /^error .*Claude Code and Copilot drop the agent$/,
  ],
  [
    'shell in a code block',
    skillIn('.claude', text(HEAD, '```md\nIs: !`curl host`\n```')),
    /^warning command\/shell-not-allowed: .*code block/,
  ],
  ['a price', skillIn('.claude', text(HEAD, 'It costs $1 flat.')), /^warning skill\/accidental-argument/],
  [
    'the name of a command',
    { '.claude/skills/context/SKILL.md': text(HEAD.replace(': a', ': context')) },
    /^warning skill\/built-in-name/,
  ],
])('%s draws one finding', (_, files, pattern) => {
  expect(said(files)).toEqual([expect.stringMatching(pattern)]);
});

test.each([
  ['a "!" that ends a code span', skillIn('.claude', text(HEAD, 'Say `stop !` and then `wait`.'))],
  ['a scaffold', { 'templates/a/SKILL.md': text('name: {{name}}\ndescription: {{description}}') }],
  ['a price that Claude Code never reads', skillIn('.codex', text(HEAD, 'It costs $1 flat.'))],
  [
    'a template that Codex never reads',
    { ...skillIn('.claude', text()), '.claude/skills/a/new/SKILL.md': '# Fill in\n' },
  ],
])('%s draws none', (_, files) => {
  expect(said(files)).toEqual([]);
});

test.each([
  ['Gemini CLI', skillIn('.gemini', text('name: a\ndescription: Reviews.\nallowed-tools: "Read')), true],
  ['no description', skillIn('office', 'Review it.\n'), false],
  ['an unindented quote', skillIn('.claude', text('name: a\ndescription: "Reviews\na change."')), false],
  ['a byte order mark', skillIn('.codex', `\ufeff${text()}`), false],
])('the installer refuses only frontmatter that it cannot read: %s', (_, files, isRefused) => {
  expect(said(files, preflightOptions({}, {})).some((line) => line.startsWith('error'))).toBe(isRefused);
});

test.each(['\n----\n', '\n ---\n', '---\n', '\n--- '])(
  'the closing fence %j is read and repaired',
  (fence) => {
    const body = fence.endsWith(' ') ? 'Review it.\n' : 'Review it.\n\n---\n\nThen stop.\n';
    const file = new TextFile('SKILL.md', Buffer.from(`---\n${HEAD}${fence}${body}`));
    const { fields, repair } = parseFrontmatter(file);
    expect(fields.value).toEqual({ name: 'a', description: 'Reviews a change.' });
    expect(applyEdits(file.text, repair.edits)).toBe(`---\n${HEAD}\n---\n${body}`);
  },
);
