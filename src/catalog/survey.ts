// Where in a tree resources may be.
import { compareText, sortBy, unique } from '../base/collections.js';
import { ancestorsOf, join, parentOf } from '../base/paths.js';
import type { Tree } from '../tree/tree.js';
import { isTranslation } from './copies.js';
import { MAIN_FILE, PLUGIN_FILES } from './model.js';

const TEST_FOLDER = /^(?:_{0,2}(?:tests?|fixtures?|mocks|snapshots)_{0,2}|test[-_]?(?:data|fixtures)|e2e)$/i;

const SAMPLE_FOLDER = /(?:^|\/)(?:templates?|examples?|samples?|vendor|third[-_]party)(?:\/|$)/i;

/** A resource may itself be called "test", so only the folders above it count. */
function isSkipped(directory: string): boolean {
  const above = parentOf(directory).split('/');
  return (
    above.some((name) => name === 'node_modules' || TEST_FOLDER.test(name)) ||
    directory.includes(`${PLUGIN_FILES}/`)
  );
}

export class Survey {
  /** Every directory with a SKILL.md, but for tests, and for those inside another skill. */
  readonly skillFolders: string[];
  private readonly isSkillFolder: Set<string>;
  private readonly byName = new Map<string, string[]>();

  /** `layout` overrides the guess at the root. */
  constructor(
    private readonly tree: Tree,
    readonly layout?: 'aix' | 'plugin',
  ) {
    for (const directory of tree.directories) {
      for (const name of tree.list(directory)) {
        const holders = this.byName.get(name);
        if (holders) holders.push(directory);
        else this.byName.set(name, [directory]);
      }
    }
    this.isSkillFolder = new Set(this.allWith(MAIN_FILE.skill));
    this.skillFolders = [...this.isSkillFolder].filter((directory) => this.stands(directory));
  }

  private allWith(path: string): string[] {
    const found = (this.byName.get(path.split('/')[0] ?? '') ?? []).filter((directory) =>
      this.tree.entries.has(join(directory, path)),
    );
    return sortBy(found, (directory) => join(directory, path));
  }

  /** What lies inside a skill is its material: a template, an example. */
  private stands(directory: string): boolean {
    return !isSkipped(directory) && !ancestorsOf(directory).some((outer) => this.isSkillFolder.has(outer));
  }

  private counts(directory: string): boolean {
    return this.stands(directory) && !TEST_FOLDER.test(directory.split('/')[0] ?? '');
  }

  /** The directories that have a manifest at this path from them. */
  packagesWith(path: string): string[] {
    return this.allWith(path).filter(
      (directory) => this.counts(directory) && !(directory === '' && this.layout === 'aix'),
    );
  }

  /** Whether the files in a directory are neither a test's nor a skill's. */
  private isOpen(directory: string): boolean {
    return directory === '' || this.counts(`${directory}/*`);
  }

  /** The files with this ending, but for those of tests and skills. */
  filesEndingIn(suffix: string): string[] {
    return this.tree.paths.filter(
      (path) => path.endsWith(suffix) && this.isOpen(parentOf(path)) && this.tree.isFile(path),
    );
  }

  /** Each file such as AGENTS.md that guides work in this repository, and is no sample or translation. */
  instructionsNamed(name: string): string[] {
    return this.allWith(name)
      .filter(
        (directory) => this.isOpen(directory) && !SAMPLE_FOLDER.test(directory) && !isTranslation(directory),
      )
      .map((directory) => join(directory, name));
  }

  /** The root, and each directory below it that has a file or folder of one of these names. */
  projectsWith(...names: string[]): string[] {
    const nested = names
      .flatMap((name) => this.byName.get(name) ?? [])
      .filter((directory) => this.counts(directory));
    return unique(['', ...nested]).sort(compareText);
  }
}
