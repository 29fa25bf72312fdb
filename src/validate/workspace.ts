// A directory opened for checking: its tree, its catalog, and the aix.yaml that governs it.
import path from 'node:path';
import { readIfPresent, upFrom } from '../base/files.js';
import { isWithin, parentOf, relativePath } from '../base/paths.js';
import type { Catalog } from '../catalog/model.js';
import { findProject, MANIFEST_FILE } from '../config/find.js';
import { type Manifest, parseManifest } from '../config/manifest.js';
import { type Config, configOf } from '../config/validation.js';
import { TextFile } from '../formats/text.js';
import { checkoutAt } from '../git/history.js';
import { readFirstAt } from '../git/objects.js';
import type { Network } from '../git/remote.js';
import { findGitRoot } from '../git/worktree.js';
import { discover, openCatalog } from '../platforms/discover.js';
import { commitTree } from '../tree/commit.js';
import { directoryTree } from '../tree/directory.js';
import type { Tree } from '../tree/tree.js';
import { type Scope, scopesOf } from './scope.js';

/** Where house rules are read from: the whole repository, which may be more than is checked, and nothing beyond it. */
export interface SchemaFiles {
  tree: Tree;
  /** That of aix.yaml, in the tree. */
  directory: string;
  /** A path of the tree, from the workspace's root. */
  shown: (file: string) => string;
}

export interface Workspace {
  root: string;
  /** The paths that were asked for, from `root`. */
  focus: string[];
  catalog: Catalog;
  config: Config;
  manifest?: Manifest;
  /** Absent unless aix.yaml names a schema. */
  schemas?: SchemaFiles;
}

async function schemaFiles(
  manifest: Manifest | undefined,
  { root, directory, top }: Record<'root' | 'directory' | 'top', string>,
  treeOf: () => Tree | Promise<Tree>,
): Promise<SchemaFiles | undefined> {
  if (!manifest?.root.get('validate', 'schemas').members.length) return undefined;
  const shown = (file: string): string => relativePath(root, path.join(top, file));
  return { tree: await treeOf(), directory: relativePath(top, directory), shown };
}

function governedBy(
  root: string,
  directory: string,
  bytes: Buffer | undefined,
): Pick<Workspace, 'manifest' | 'config'> {
  if (!bytes) return { config: {} };
  const manifest = parseManifest(
    new TextFile(relativePath(root, path.join(directory, MANIFEST_FILE)), bytes),
    directory,
  );
  return { manifest, config: configOf(manifest.root, relativePath(directory, root)) };
}

async function open({ root, only }: Scope): Promise<Workspace> {
  const directory = findProject(root) ?? root;
  const { manifest, config } = governedBy(
    root,
    directory,
    readIfPresent(path.join(directory, MANIFEST_FILE)),
  );
  const tree = await directoryTree(root, { only, staged: true });
  const top = findGitRoot(directory) ?? directory;
  const schemas = await schemaFiles(manifest, { root, directory, top }, () =>
    top === root && only === undefined ? tree : directoryTree(top, { staged: true }),
  );
  return { root, focus: [], manifest, config, schemas, catalog: discover(tree, config) };
}

export function isInFocus({ focus }: Pick<Workspace, 'focus'>, file: string): boolean {
  return focus.some((each) => each === '' || isWithin(file, each));
}

/** Whether the catalog has anything at a path, or the path is a file that a resource brings along. */
export function holdsAnything(
  { prompts, natives, instructions, documents, strays, plugins }: Catalog,
  focus: string,
): boolean {
  const files = [...prompts, ...natives, ...instructions, ...strays]
    .map((each) => each.path)
    .concat([...documents.keys()]);
  const folders = [...prompts, ...plugins].flatMap(({ directory }) => directory || []);
  return files.some((file) => isWithin(file, focus)) || folders.some((folder) => isWithin(focus, folder));
}

/** Paths in one repository share a workspace, so each file is checked once. */
export async function openWorkspaces(paths: readonly string[], cwd: string): Promise<Workspace[]> {
  const opened = new Map<string, Workspace>();
  for (const given of paths) {
    const scopes = scopesOf(given, cwd);
    for (const scope of scopes) {
      const key = `${scope.root}\0${scope.only ?? ''}`;
      const workspace = opened.get(key) ?? (await open(scope));
      opened.set(key, workspace);
      if (scope !== scopes.at(-1) && !holdsAnything(workspace.catalog, scope.focus)) continue;
      workspace.focus.push(scope.focus);
      break;
    }
  }
  return [...opened.values()].filter(({ focus }) => focus.length > 0);
}

/** The same directory as a commit holds it, under that commit's own aix.yaml: a change of that file is a change too. */
export async function workspaceAt(
  { root, focus, catalog: { tree: like } }: Workspace,
  commit: string,
  network: Network = {},
): Promise<Workspace> {
  const gitRoot = findGitRoot(root) ?? root;
  const repository = await checkoutAt(gitRoot, network);
  const candidates = upFrom(root, gitRoot).map((directory) =>
    relativePath(gitRoot, path.join(directory, MANIFEST_FILE)),
  );
  const file = await readFirstAt(repository, commit, candidates);
  const directory = path.join(gitRoot, parentOf(file?.path ?? ''));
  const settings = governedBy(root, directory, file?.bytes);
  const tree = await commitTree(repository, commit, { directory: relativePath(gitRoot, root), like });
  const schemas = await schemaFiles(settings.manifest, { root, directory, top: gitRoot }, () =>
    root === gitRoot ? tree : commitTree(repository, commit),
  );
  return { ...settings, schemas, root, focus, catalog: await openCatalog(tree, settings.config) };
}
