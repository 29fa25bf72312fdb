import { groupBy } from '../../base/collections.js';
import { formatBytes, LIMITS } from '../../base/limits.js';
import { baseName, foldCase, windowsProblem } from '../../base/paths.js';
import { isOversized } from '../../catalog/read.js';
import { GOOD_SKILL, markdown, plugin, skill } from '../examples.js';
import { defineRule, type Report } from '../rule.js';

const MAIN = 'skills/review/SKILL.md';
const SAVE_AS_UTF8 = 'Save the file as UTF-8.';

/** The first byte that is no part of a UTF-8 sequence, in text that was read one byte to a character. */
function firstStrayByte(text: string): number {
  const sequences =
    /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|([\x80-\xff])/g;
  for (const match of text.matchAll(sequences)) if (match[1]) return match.index;
  return 0;
}

const encoding = defineRule({
  id: 'file/encoding',
  severity: 'error',
  summary: 'Files are UTF-8 text.',
  why: 'Assistants read UTF-16 as garbage. Claude Code loads a file in a legacy code page with its accents damaged, so outside the aix layout that is a warning.',
  example: () => ({ [MAIN]: Buffer.from(`\ufeff${markdown(GOOD_SKILL)}`, 'utf16le') }),
  document({ file, strict }, report) {
    const at = { path: file.path };
    if (file.isUtf16)
      report({ at, message: 'the file is UTF-16, which assistants cannot read', hint: SAVE_AS_UTF8 });
    if (file.encoding === 'binary')
      report({ at, message: 'the file holds NUL bytes, so it is not UTF-8 text', hint: SAVE_AS_UTF8 });
    if (file.encoding !== 'legacy') return;
    const offset = firstStrayByte(file.text);
    const message = 'the file is in a legacy code page such as Windows-1252, not UTF-8';
    report({
      at: file.at(offset, offset + 1),
      message,
      hint: SAVE_AS_UTF8,
      severity: strict ? 'error' : 'warning',
    });
  },
});

const byteOrderMark = defineRule({
  id: 'file/byte-order-mark',
  severity: 'error',
  summary: 'Files do not start with a byte order mark.',
  why: "Claude Code cannot read a plugin's hooks or servers past one. In Markdown it strips the mark, but stricter readers such as the Go aix CLI miss the frontmatter, which is a warning. In other JSON it is a notice.",
  example: () => plugin({}, { 'hooks/hooks.json': '\ufeff{ "hooks": {} }\n' }),
  fixable: true,
  document({ file, strict }, report, { catalog }) {
    if (!file.bom || file.encoding !== 'utf-8') return;
    const roots = [
      ...catalog.hooks.map(({ wrapper }) => wrapper),
      ...catalog.serverFiles.map(({ root, layout }) => (layout === 'plugin' ? root : undefined)),
    ];
    const isFatal = roots.some((root) => root?.file === file);
    report({
      at: file.at(0),
      message: `the file starts with a byte order mark${isFatal ? ', so nothing in it loads' : ''}`,
      hint: 'Save it as UTF-8 without a BOM.',
      severity: isFatal ? 'error' : strict || /\.md$/i.test(file.path) ? 'warning' : 'notice',
      fix: { kind: 'drop-bom', source: file },
    });
  },
});

const tooLarge = defineRule({
  id: 'file/too-large',
  severity: 'error',
  summary: 'Files and resources stay within the limits.',
  why: 'Nothing past a limit is read or installed. The limits are listed in docs/security.md.',
  example: () => skill(`${GOOD_SKILL}\nmetadata: ${'['.repeat(65)}${']'.repeat(65)}`),
  document({ file: { path } }, report, { tree }) {
    if (!isOversized(tree, path)) return;
    const message = `the file is ${formatBytes(tree.size(path))}, larger than the limit of ${formatBytes(LIMITS.documentBytes)}`;
    report({ at: { path }, message, hint: 'Move the bulk into files beside it.' });
  },
  json({ file, problem }, report) {
    if (problem?.overLimit)
      report({ at: file.at(problem.offset), message: `the JSON is ${problem.message}`, hint: problem.hint });
  },
  markdown({ file, frontmatter: { problem } }, report) {
    if (problem?.overLimit)
      report({ at: file.at(0, 3), message: `frontmatter refused: ${problem.message}`, hint: problem.hint });
  },
  folder({ owner: { kind, path }, excess }, report) {
    if (excess)
      report({
        at: { path },
        message: `the ${kind} holds ${excess}`,
        hint: 'Give it a directory of its own, without the bulk.',
      });
  },
});

const badLink = defineRule({
  id: 'file/bad-symlink',
  severity: 'error',
  summary: 'A symbolic link in place of a resource leads to a file in the repository.',
  why: 'Nobody else who clones the repository gets the resource. In a project, a link out of the repository may be meant for one machine, so that is a warning.',
  example: () => ({ [`link:${MAIN}`]: '../../shared/review.md' }),
  stray({ reason, path, layout }, report, { tree }) {
    if (reason !== 'bad-link') return;
    const leaves = tree.targetOf(path) === 'outside';
    report({
      at: { path },
      message: `${baseName(path)} is a symbolic link ${leaves ? 'that leaves the repository' : 'to nothing'}`,
      hint: 'Point it at a file in the repository, or replace it with the file.',
      severity: leaves && layout === 'project' ? 'warning' : 'error',
    });
  },
});

const notInstallable = defineRule({
  id: 'file/not-installable',
  severity: 'warning',
  summary: 'Everything in a skill or a plugin can become a plain file.',
  why: 'Links that lead nowhere or out of the repository, submodules and Git LFS pointers are left out when it is installed.',
  example: () => ({ ...skill(), 'link:skills/review/notes.md': '/home/me/notes.md' }),
  folder({ omitted }, report, { catalog }) {
    for (const { path, reason } of omitted) {
      if (catalog.strays.some((stray) => stray.path === path)) continue;
      report({
        at: { path },
        message: `${baseName(path)} is ${reason}, so it is not installed`,
        hint: 'Commit the file itself.',
      });
    }
  },
});

function checkForWindows(path: string, report: Report): void {
  const problem = windowsProblem(path);
  if (problem)
    report({ at: { path }, message: `Windows cannot store this path: ${problem}`, hint: 'Rename it.' });
}

const windowsName = defineRule({
  id: 'file/unportable-name',
  severity: 'warning',
  summary: 'File names work on Windows and macOS.',
  why: 'git cannot check out a name that Windows reserves, and two names that differ only in case become one file.',
  example: () => ({ ...skill(), 'skills/review/aux.md': 'Notes.\n' }),
  folder({ paths }, report) {
    for (const [first, ...twins] of groupBy(paths, foldCase).values()) {
      checkForWindows(first, report);
      for (const path of twins)
        report({
          at: { path },
          message: `only letter case tells this path from ${first}`,
          hint: 'Rename either.',
        });
    }
  },
  markdown({ path, kind }, report) {
    if (kind !== 'skill') checkForWindows(path, report);
  },
});

export const fileRules = [encoding, byteOrderMark, tooLarge, badLink, notInstallable, windowsName];
