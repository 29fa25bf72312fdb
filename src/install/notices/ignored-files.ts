// A commit that lacks some of the installed files gives every other checkout a broken copy.
import { groupBy, unique, uniqueBy } from '../../base/collections.js';
import { AixError } from '../../base/errors.js';
import { ancestorsOf, parentOf } from '../../base/paths.js';
import { enumerate } from '../../base/phrases.js';
import { shellWord } from '../../formats/shell.js';
import { tryGit } from '../../git/run.js';
import type { ProjectDisk } from '../../lock/disk.js';
import { type IgnoreAdvice, literalLine } from './formatters.js';

/** The paths that git ignores, each with the file whose pattern matched. Empty outside a repository. */
async function ignoredAmong({ root }: ProjectDisk, paths: string[]): Promise<Map<string, string>> {
  const ignored = new Map<string, string>();
  const result = await tryGit(['check-ignore', '--verbose', '-z', '--stdin'], {
    cwd: root,
    input: paths.map((path) => `${path}\0`).join(''),
  }).catch((error: unknown) => {
    // A source that is no git repository installs without git.
    if (!(error instanceof AixError)) throw error;
  });
  const fields = result?.ok ? result.stdout.toString().split('\0') : [];
  for (let index = 0; index + 3 < fields.length; index += 4) {
    const [source = '', , pattern = '', path = ''] = fields.slice(index, index + 4);
    if (!pattern.startsWith('!')) ignored.set(path, source);
  }
  return ignored;
}

/** The folder of a skill or a plugin, or else the file itself. */
function copyOf(path: string): string {
  return /^[^/]+\/[^/]+\/[^/]+\//.exec(path)?.[0] ?? path;
}

function asArgument(path: string): string {
  return /^[\w./-]+$/.test(path) ? path : shellWord(path);
}

/** Whether git treats the new files alike, and as it treats one older file of each folder. */
async function fitIn(disk: ProjectDisk, files: string[], created: ReadonlySet<string>): Promise<boolean> {
  const older = uniqueBy(
    files.filter((file) => !created.has(file)),
    (file) => file.split('/', 2).join('/'),
  );
  const sample = [...files.filter((file) => created.has(file)), ...older];
  return [0, sample.length].includes((await ignoredAmong(disk, sample)).size);
}

/** Takes the real paths of all installed files, and of those that are new. */
export async function gitAdvice(
  disk: ProjectDisk,
  files: string[],
  created: ReadonlySet<string>,
): Promise<{ advice: IgnoreAdvice[]; warnings: string[] }> {
  if (await fitIn(disk, files, created)) return { advice: [], warnings: [] };
  const ignored = await ignoredAmong(
    disk,
    unique(files.flatMap((file) => [...ancestorsOf(file), file])).filter(Boolean),
  );
  const lost = files.filter((file) => ignored.has(file));
  if (lost.length === 0 || lost.length === files.length) return { advice: [], warnings: [] };
  const ours = new Set(files);
  const copies = groupBy(files, copyOf);
  const isWhole = new Map([...copies].map(([copy, all]) => [copy, all.every((file) => ignored.has(file))]));
  const cause = (some: string[]): string =>
    `git ignores ${enumerate(some, 'and', 3)}, but not the other installed files, so a commit would be incomplete`;

  const torn = lost
    .filter((file) => !isWhole.get(copyOf(file)))
    .map((file) => {
      const above = ancestorsOf(file)
        .filter(Boolean)
        .sort((a, b) => a.length - b.length);
      const top = above.find((each) => ignored.has(each)) ?? file;
      // The nearest .gitignore wins, so the line must go in the one that matched.
      const source = `/${ignored.get(top) ?? ''}`;
      const rules = above.map((each) => `${each}/.gitignore`).findLast((each) => source.endsWith(`/${each}`));
      return { file, top, rules: rules ?? '.gitignore' };
    });
  const advice: IgnoreAdvice[] = [];
  const warnings: string[] = [];
  for (const [rules, group] of groupBy(torn, (each) => each.rules)) {
    const some = group.map(({ file }) => file);
    if (ours.has(rules)) {
      const tops = unique(group.map(({ top }) => asArgument(top)));
      warnings.push(
        `${cause(some)}. The rule is in the installed ${rules}, so run \`git add --force ${tops.join(' ')}\`.`,
      );
      continue;
    }
    const lines = group.flatMap(({ file, top }) => {
      const line = `!${literalLine(top.slice(rules === '.gitignore' ? 0 : parentOf(rules).length + 1))}`;
      return top === file ? [line] : [`${line}/`, `${line}/**`];
    });
    advice.push({ cause: cause(some), file: rules, lines: unique(lines) });
  }

  // Whole copies are ignored on purpose, as with a line for .claude/, so the others should follow.
  const whole = [...copies.keys()].filter((copy) => isWhole.get(copy));
  if (whole.length > 0) {
    const rest = [...copies.keys()]
      .filter((copy) => !isWhole.get(copy))
      .map((copy) => `\`${literalLine(copy)}\``);
    warnings.push(
      `${cause(whole)}. To commit none, add ${enumerate(rest, 'and', 12)} to .gitignore, and run \`aix sync\` in each checkout. To commit all, remove the rule that \`git check-ignore -v ${asArgument(whole[0] ?? '')}\` shows.`,
    );
  }
  return { advice, warnings };
}
