import { isWithin, join, parentOf } from '../../base/paths.js';
import { quote } from '../../base/phrases.js';
import type { Prompt } from '../../catalog/prompt.js';
import { linkPath, type Mention } from '../../formats/markdown.js';
import type { Tree } from '../../tree/tree.js';
import { GOOD_SKILL, skill } from '../examples.js';
import { defineRule } from '../rule.js';
import { isPlaceholder, liesElsewhere, slipHint } from '../slips.js';

/** A slot in a template, or a bare word such as "url", names no file. */
function fileLinks({ body, path, copy }: Prompt): (Mention & { target: string })[] {
  // The files of a translation lie with its original.
  if (copy) return [];
  return body.links
    .filter(({ text }) => /[./]/.test(text) && !/[{}<>$*[\]…]|\.\.\.|^www\.|(?:^|\/)path\/to\//.test(text))
    .map((link) => ({ ...link, target: join(parentOf(path), linkPath(link.text)) }));
}

/** Text that is quoted from a website keeps its routes, such as docs/api/customer. */
function isSiteRoute(link: string, { path }: Prompt, tree: Tree): boolean {
  const route = linkPath(link);
  return !route.includes('.') && tree.targetOf(join(parentOf(path), route.split('/')[0] ?? '')) === 'missing';
}

const NOT_SHIPPED =
  /\b(?:e\.g|examples?|such as|create|write|save|add|move|generate[ds]?|optional|if (?:it )?exists?|if present)\b/i;

/** The `references/…` files that a skill names in code spans, and does not ship. */
function absentReferences({ body, file, kind, directory, copy }: Prompt, tree: Tree): Mention[] {
  if (kind !== 'skill' || directory === undefined || copy || !body.text.includes('references/')) return [];
  return body.find(/(?<!\[)`(?:\.\/)?(references\/[\w./-]{1,200}\.\w{1,5})`/g).filter(({ text, start }) => {
    if (tree.targetOf(join(directory, text)) !== 'missing' || isPlaceholder(text) || body.inFence(start))
      return false;
    const line = file.line(file.position(start).line).replace(/`[^`]*`/g, '');
    // A list of files that opens with the name is an index of them.
    const isIndexed =
      /^\s*[*|-] [\s*]*[—–:|-] /.test(line) && tree.isDirectory(join(directory, 'references'));
    const isMeant = isIndexed || /\b(?:read|see|load|follow|consult|refer)\b/i.test(line);
    return isMeant && !NOT_SHIPPED.test(line) && !liesElsewhere(tree, text);
  });
}

const broken = defineRule({
  id: 'link/broken',
  severity: 'warning',
  summary: 'A relative link points to a file.',
  why: 'The model follows it, and finds nothing. A `references/` file that a skill names in a code span counts too. Links in code, and links that look like a template, are not checked.',
  example: () => skill(GOOD_SKILL, 'Follow [the checklist](references/checklist.md).'),
  markdown(prompt, report, { tree }) {
    for (const { text, target, start, end } of fileLinks(prompt)) {
      const state = tree.targetOf(target);
      if (state !== 'missing' && state !== 'dangling') continue;
      // The link may be relative to the file behind a symbolic link, or to the root where a model works.
      const bases = [parentOf(tree.resolve(prompt.path).real), ...(prompt.layout === 'project' ? [''] : [])];
      if (bases.some((base) => /^(?:file|directory|sparse)$/.test(tree.targetOf(join(base, linkPath(text))))))
        continue;

      report({
        at: prompt.file.at(start, end),
        message: `the link to ${quote(text)} points to a missing file`,
        hint: slipHint(tree, target) ?? 'Correct the path, or add the file.',
        severity: isSiteRoute(text, prompt, tree) ? 'notice' : undefined,
      });
    }
    for (const { text, start, end } of absentReferences(prompt, tree)) {
      report({
        at: prompt.file.at(start, end),
        message: `the skill names ${quote(text)}, and has no such file`,
        hint: slipHint(tree, join(prompt.directory ?? '', text)) ?? 'Correct the path, or add the file.',
      });
    }
  },
});

const outside = defineRule({
  id: 'link/outside-skill',
  severity: 'notice',
  summary: "A skill's links stay inside its directory.",
  why: "aix installs what a skill links to, but Claude Code's marketplace copies only a plugin's folder, and other installers only a skill's.",
  example: () => ({ ...skill(GOOD_SKILL, 'Follow [the style](../../style.md).'), 'style.md': 'Be brief.\n' }),
  markdown(prompt, report, { tree }) {
    if (prompt.kind !== 'skill' || prompt.layout === 'project') return;
    for (const { text, target, start, end } of fileLinks(prompt)) {
      if (
        isWithin(target, prompt.plugin?.directory ?? prompt.directory ?? '') ||
        tree.targetOf(target) === 'missing'
      )
        continue;
      report({
        at: prompt.file.at(start, end),
        message: `${quote(text)} is outside the ${prompt.plugin ? 'plugin' : 'skill'}, so installers that copy only its folder leave it behind`,
        hint: 'Move the file inside, or put a symbolic link to it there.',
      });
    }
  },
});

export const linkRules = [broken, outside];
