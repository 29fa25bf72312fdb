import { groupBy } from '../../base/collections.js';
import { formatBytes, LIMITS, MIB } from '../../base/limits.js';
import { baseName, foldCase, isWithin, windowsProblem } from '../../base/paths.js';
import type { Consequences, Reader } from '../../catalog/audience.js';
import { MAIN_FILE } from '../../catalog/model.js';
import { isOversized } from '../../catalog/read.js';
import type { TextFile } from '../../formats/text.js';
import { maxPromptBytes } from '../../platforms/claude/prompt-facts.js';
import { droppedBy } from '../../platforms/faults/header-facts.js';
import { GOOD_SKILL, markdown, plugin, skill } from '../examples.js';
import { isReadBy, judged } from '../prompt-verdict.js';
import { type Context, defineRule, type Problem, type Report } from '../rule.js';

const MAIN = 'skills/review/SKILL.md';
const SAVE_AS_UTF8 = 'Save the file as UTF-8.';

/** The first byte that is no part of a UTF-8 sequence, in text that was read one byte to a character. */
function firstStrayByte(text: string): number {
  const sequences =
    /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|([\x80-\xff])/g;
  for (const match of text.matchAll(sequences)) if (match[1]) return match.index;
  return 0;
}

function isSkill({ path }: TextFile): boolean {
  return baseName(path) === MAIN_FILE.skill;
}

/** A warning where no reader minds. The installer writes UTF-8 with no mark, so Codex never sees the fault in a copy. */
function effectsOn({ path }: TextFile, consequences: Consequences, context: Context): Partial<Problem> {
  const minds = (reader: Reader): boolean =>
    reader in consequences && isReadBy(reader, path, context) && !(context.installing && reader === 'codex');
  return minds('aix') || minds('codex') ? { consequences } : { severity: 'warning' };
}

const encoding = defineRule({
  id: 'file/encoding',
  severity: 'error',
  summary: 'Files are UTF-8 text.',
  why: 'Assistants read UTF-16 as garbage. Claude Code loads a file in a legacy code page with its accents damaged, so in its own places that is a warning. Codex drops such a skill.',
  example: () => ({ [MAIN]: Buffer.from(`\ufeff${markdown(GOOD_SKILL)}`, 'utf16le') }),
  document({ file }, report, context) {
    const at = { path: file.path };
    if (file.isUtf16)
      report({ at, message: 'the file is UTF-16, which assistants cannot read', hint: SAVE_AS_UTF8 });
    if (file.encoding === 'binary')
      report({ at, message: 'the file contains NUL bytes, so it is not UTF-8 text', hint: SAVE_AS_UTF8 });
    if (file.encoding !== 'legacy') return;
    const offset = firstStrayByte(file.text);
    const message = 'the file is in a legacy code page such as Windows-1252, not UTF-8';
    const consequences: Consequences = { aix: 'drops-file', ...(isSkill(file) && { codex: 'drops-file' }) };
    report({
      at: file.at(offset, offset + 1),
      message,
      hint: SAVE_AS_UTF8,
      ...effectsOn(file, consequences, context),
    });
  },
});

const byteOrderMark = defineRule({
  id: 'file/byte-order-mark',
  severity: 'error',
  summary: 'Files do not start with a byte order mark.',
  why: "Claude Code cannot read a plugin's hooks or servers past one. In Markdown it strips the mark, but Codex and the Go aix CLI miss the frontmatter. In other JSON it is a notice.",
  example: () => plugin({}, { 'hooks/hooks.json': '\ufeff{ "hooks": {} }\n' }),
  fixable: true,
  document({ file, strict }, report, context) {
    const { catalog } = context;
    if (!file.bom || file.encoding !== 'utf-8') return;
    const roots = [
      ...catalog.hooks.map(({ wrapper }) => wrapper),
      ...catalog.serverFiles.map(({ root, layout }) => (layout === 'plugin' ? root : undefined)),
    ];
    const isFatal = roots.some((root) => root?.file === file);
    const effects: Partial<Problem> = isFatal
      ? { consequences: { claude: 'drops-file' }, noun: 'file' }
      : isSkill(file)
        ? effectsOn(file, { codex: 'drops-file' }, context)
        : { severity: strict || /\.md$/i.test(file.path) ? 'warning' : 'notice' };
    report({
      at: file.at(0),
      message: 'the file starts with a byte order mark',
      hint: 'Save it as UTF-8 without a BOM.',
      ...effects,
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
    report({ at: { path }, message, hint: 'Move most of the content into separate files.' });
  },
  json({ file, problem }, report) {
    if (problem?.overLimit)
      report({ at: file.at(problem.offset), message: `the JSON is ${problem.message}`, hint: problem.hint });
  },
  markdown(prompt, report, context) {
    const {
      file,
      path,
      kind,
      frontmatter: { problem },
    } = prompt;
    const [size, limit] = [context.tree.size(path), maxPromptBytes(prompt)];
    if (size > limit) {
      const message = `the ${kind} has ${size} bytes, past the limit of ${limit}`;
      const consequences = droppedBy(
        prompt,
        size > MIB && kind === 'skill' ? ['claude', 'copilot'] : ['claude'],
      );
      const hint = 'Move most of the content into separate files.';
      report(judged(prompt, { at: { path }, message, hint, consequences }, context));
    }
    if (problem?.overLimit)
      report({ at: file.at(0, 3), message: `frontmatter refused: ${problem.message}`, hint: problem.hint });
  },
  folder({ owner: { kind, path }, excess }, report) {
    if (excess)
      report({
        at: { path },
        message: `the ${kind} contains ${excess}`,
        hint: 'Give it a directory of its own, without the bulk.',
      });
  },
});

const badLink = defineRule({
  id: 'file/bad-symlink',
  severity: 'error',
  summary: 'A symbolic link in place of a resource points to a file in the repository.',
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

function unchecked(path: string): Problem {
  return {
    at: { path },
    message: `${path} is a submodule, so its files are not checked, and they are missing from a plain clone`,
    hint: 'aix installs it at its recorded commit. Validate it in its own repository, or commit the files themselves.',
  };
}

const notInstallable = defineRule({
  id: 'file/not-installable',
  severity: 'warning',
  summary: 'Everything in a skill or a plugin can become a plain file.',
  why: 'Links that are broken or point outside the repository, and Git LFS pointers, are left out when it is installed. A submodule is installed by aix, but is not checked, and is missing from a plain clone.',
  example: () => ({ ...skill(), 'link:skills/review/notes.md': '/home/me/notes.md' }),
  folder({ omitted }, report, { catalog }) {
    for (const { path, reason } of omitted) {
      if (catalog.strays.some((stray) => stray.path === path)) continue;
      if (catalog.tree.targetOf(path) === 'submodule') report(unchecked(path));
      else
        report({
          at: { path },
          message: `${baseName(path)} is ${reason}, so it is not installed`,
          hint: 'Commit the file itself.',
        });
    }
  },
  submodule(path, report, { catalog }) {
    if (!catalog.plugins.some(({ directory }) => isWithin(path, directory)))
      report({ ...unchecked(path), severity: 'notice' });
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
