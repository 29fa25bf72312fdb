// The project's formatters, which would rewrite installed files unless they are told to skip them.
import fs from 'node:fs';
import ignore from 'ignore';
import { unique } from '../../base/collections.js';
import { systemCode } from '../../base/errors.js';
import { enumerate, quote } from '../../base/phrases.js';
import { parseJson } from '../../formats/json.js';
import { TextFile } from '../../formats/text.js';
import type { ProjectDisk } from '../../lock/disk.js';

interface Formatter {
  title: string;
  /** The names of its config files. */
  config: RegExp;
  /** Its names in package.json. */
  packages: string[];
  formats: RegExp;
  /** A file in the form of .gitignore. */
  ignoreFile?: string;
  /** A list in its JSON config, and what marks an item of it as excluded. */
  list?: { keys: string[]; mark: string };
}

const FORMATTERS: Formatter[] = [
  {
    title: 'Prettier',
    config: /^(?:\.prettierrc(?:\.\w+)?|prettier\.config\.\w+|\.prettierignore)$/,
    packages: ['prettier'],
    formats: /\.(?:mdx?|jsonc?|ya?ml|[cm]?[jt]sx?|css|html)$/,
    ignoreFile: '.prettierignore',
  },
  {
    title: 'Biome',
    config: /^biome\.jsonc?$/,
    packages: [],
    formats: /\.(?:jsonc?|[cm]?[jt]sx?|css)$/,
    list: { keys: ['files', 'includes'], mark: '!' },
  },
  {
    title: 'dprint',
    config: /^\.?dprint\.jsonc?$/,
    packages: [],
    formats: /\.(?:md|jsonc?|ya?ml|toml|[cm]?[jt]sx?)$/,
    list: { keys: ['excludes'], mark: '' },
  },
  {
    title: 'markdownlint',
    config: /^\.markdownlint-cli2\.jsonc$/,
    packages: [],
    formats: /\.md$/,
    list: { keys: ['ignores'], mark: '' },
  },
  {
    title: 'markdownlint',
    config: /^\.markdownlint(?:\.\w+|rc|ignore)$/,
    packages: ['markdownlint-cli'],
    formats: /\.md$/,
    ignoreFile: '.markdownlintignore',
  },
];

/** Lines that the project's owner should add to a file of theirs. */
export interface IgnoreAdvice {
  /** What is wrong without them. */
  cause: string;
  file: string;
  lines: string[];
  /** The list that they belong in, where the file is JSON. */
  list?: string;
}

export function adviceSentence({ cause, file, lines, list }: IgnoreAdvice): string {
  const shown = lines.map((line) => (list ? quote(line, 300) : `\`${line}\``));
  return `${cause}. Add ${enumerate(shown, 'and', 40)} to ${list ? `"${list}" in ` : ''}${file}.`;
}

/** A path as a line of an ignore file that matches nothing else. */
export function literalLine(path: string): string {
  return `/${path.replace(/[\\*?[\]]| $/g, '\\$&')}`;
}

/** These files are only looked at, so one that cannot be read counts as empty. */
function look(disk: ProjectDisk, name: string): TextFile {
  try {
    const full = disk.full(name);
    return new TextFile(name, fs.statSync(full).isFile() ? fs.readFileSync(full) : Buffer.alloc(0));
  } catch (error) {
    if (!systemCode(error)) throw error;
    return new TextFile(name, Buffer.alloc(0));
  }
}

/** The folder that holds all resources of a kind, so that the line serves later ones too. */
function folderOf(path: string): string {
  return /^[^/]+\/[^/]+\//.exec(path)?.[0] ?? path;
}

/** For each formatter that the project uses, what keeps it from those of the paths that it would rewrite. */
export function formatterAdvice(disk: ProjectDisk, paths: readonly string[]): IgnoreAdvice[] {
  if (disk.isHome || paths.length === 0 || !fs.existsSync(disk.root)) return [];
  const names = fs.readdirSync(disk.root).sort();
  const manifest = parseJson(look(disk, 'package.json'), true).root;
  const isListed = (name: string): boolean =>
    [manifest, manifest.get('devDependencies'), manifest.get('dependencies')].some(
      (map) => map.get(name).exists,
    );
  return FORMATTERS.flatMap(({ title, config, packages, formats, ignoreFile, list }): IgnoreAdvice[] => {
    const found = names.find((name) => config.test(name));
    const file = ignoreFile ?? found;
    if (file === undefined || (found === undefined && !packages.some(isListed))) return [];
    const skipped = ignore();
    const items = list ? parseJson(look(disk, file), true).root.get(...list.keys).items : [];
    const globs = items.flatMap(({ string }) => string ?? []);
    if (!list) skipped.add(look(disk, file).text);
    else if (list.mark) {
      // Biome takes all that is not excluded, unless the list names what to take.
      if (globs.some((glob) => !glob.startsWith('!')) && !globs.some((glob) => /^(?:\*\*|\.\w)/.test(glob)))
        return [];
      skipped.add(
        globs.filter((glob) => glob.startsWith('!')).map((glob) => glob.replace(/^!+(?:\.\/)?/, '')),
      );
    } else skipped.add(globs);
    if (title === 'Prettier' || title === 'dprint') skipped.add(look(disk, '.gitignore').text);
    const places = unique(
      paths.filter((path) => formats.test(path) && !skipped.ignores(path)).map(folderOf),
    ).sort();
    if (places.length === 0) return [];
    const lines = list
      ? places.map((place) => list.mark + place.replace(/\/$/, list.mark ? '' : '/**'))
      : places.map(literalLine);
    // A list of exclusions alone would leave Biome nothing.
    if (list?.mark && globs.length === 0) lines.unshift('**');
    const cause = `${title} would reformat installed files, and a formatter's changes count as edits`;
    return [{ cause, file, lines, list: list?.keys.join('.') }];
  });
}
