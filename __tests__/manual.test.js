import fs from 'node:fs';
import path from 'node:path';
import { replay, TRANSCRIPTS } from '../scripts/transcripts.js';
import { Machine, posixTest, ROOT } from './support/machine.js';

const read = (file) => fs.readFileSync(path.join(ROOT, file), 'utf8');
const proseOf = (page) => read(page).replace(/^(`{3,4})[^]*?^\1$/gm, '');
const PAGES = ['README.md', ...fs.readdirSync(path.join(ROOT, 'docs')).map((name) => `docs/${name}`)].filter(
  (page) => page.endsWith('.md'),
);

posixTest.each(Object.entries(TRANSCRIPTS))('the commands in %s print what it shows', (page, setup) => {
  expect(read(page)).toContain('```console\n$ ');
  expect(replay(read(page), setup)).toBe(read(page));
});

posixTest('an example that shows other output than its command prints is corrected', () => {
  const page = (first, second) =>
    `\`\`\`console\n$ echo a\n${first}$ printf 'b\\nc\\nd\\n'\n${second}\`\`\`\n`;
  expect(replay(page('x\n', 'b\n…\nx\n'), '')).toBe(page('a\n', 'b\nc\nd\n'));
  expect(replay(page('', 'b\n…\n'), '')).toBe(page('a\n', 'b\n…\n'));
});

test('docs/cli.md has an example of every command', async () => {
  const { home } = new Machine();
  const KIND = /^(?:skill|command|agent|mcp|instruction|hook|plugin)$/;
  const commandsOf = async (args) =>
    [...(await home.ok(args)).matchAll(/^ {2}(?!help)([a-z]+)/gm)].map(([, name]) => name);
  const shown = [...read('docs/cli.md').matchAll(/^\$ aix (\w+) ?(\w*)/gm)].flatMap(([, first, second]) => [
    first,
    `${KIND.test(first) ? '<kind>' : first} ${second}`,
  ]);
  const commands = [
    ...(await commandsOf('--help')).filter((name) => !KIND.test(name)),
    ...(await commandsOf('repo --help')).map((name) => `repo ${name}`),
    ...(await commandsOf('skill --help')).map((name) => `<kind> ${name}`),
  ];
  expect(commands).toEqual(expect.arrayContaining(['validate', 'repo add', '<kind> show']));
  expect(commands.filter((command) => !shown.includes(command))).toEqual([]);
});

test.each(PAGES)('each link to a section in %s has its heading', (page) => {
  const anchorsOf = (file) =>
    [...proseOf(file).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = [...proseOf(page).matchAll(/\]\((?!https?:)([^)#]*)#([^)]+)\)/g)].filter(
    ([, file, anchor]) => !anchorsOf(file ? path.join(path.dirname(page), file) : page).includes(anchor),
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});

test('the README links to every page', () => {
  expect(PAGES.slice(1).filter((page) => !read('README.md').includes(`](${page})`))).toEqual([]);
});
