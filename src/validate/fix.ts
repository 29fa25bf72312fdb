// `validate --fix`: the safe repairs, made in memory until none is left, then written.
import fs from 'node:fs';
import path from 'node:path';
import { writeAtomically } from '../base/files.js';
import { contains, relativePath } from '../base/paths.js';
import { markExecutable, renameTracked } from '../git/worktree.js';
import { discover } from '../platforms/discover.js';
import { planRepairs, type Repair, repairedTree } from '../rules/repair.js';
import { findingsOf } from './findings.js';
import { type ValidateOptions } from './options.js';
import { validateWorkspaces, type Validation } from './validate.js';
import { openWorkspaces, type Workspace } from './workspace.js';

/** One repair can uncover another, as a renamed file is then read. */
const MOST_ROUNDS = 8;

function mend(workspace: Workspace): { mended: Workspace; repairs: Repair[] } {
  const byCurrentPath = new Map<string, Repair>();
  let mended = workspace;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const { catalog } = mended;
    const repairs = planRepairs(catalog.tree, findingsOf(mended)).filter(
      ({ renameTo }) => renameTo === undefined || !catalog.tree.entries.has(renameTo),
    );
    if (repairs.length === 0) break;
    for (const repair of repairs) {
      const earlier = byCurrentPath.get(repair.path) ?? repair;
      byCurrentPath.delete(repair.path);
      byCurrentPath.set(repair.renameTo ?? repair.path, {
        ...earlier,
        after: repair.after,
        renameTo: repair.renameTo ?? earlier.renameTo,
        makeExecutable: repair.makeExecutable || earlier.makeExecutable,
      });
    }
    const focus = mended.focus.map(
      (each) => repairs.find((repair) => repair.path === each)?.renameTo ?? each,
    );
    mended = { ...mended, focus, catalog: discover(repairedTree(catalog.tree, repairs), workspace.config) };
  }
  return { mended, repairs: [...byCurrentPath.values()] };
}

async function rename(from: string, to: string): Promise<void> {
  await renameTracked(from, to);
  // Some file systems take a change of letter case alone for no change, and report success.
  if (fs.readdirSync(path.dirname(to)).includes(path.basename(to))) return;
  const between = `${to}.${process.pid}`;
  fs.renameSync(to, between);
  fs.renameSync(between, to);
}

async function write(
  root: string,
  { path: file, before, after, renameTo, makeExecutable }: Repair,
): Promise<void> {
  const full = path.join(root, file);
  // The index may take a file for plain that has since become a link.
  if (!contains(root, fs.realpathSync(full))) return;
  if (!after.equals(before)) writeAtomically(full, after);
  if (makeExecutable) {
    const { mode } = fs.statSync(full);
    fs.chmodSync(full, mode | ((mode & 0o444) >> 2));
    await markExecutable(full);
  }
  if (renameTo !== undefined) await rename(full, path.join(root, renameTo));
}

/** The repairs, with paths from `cwd`, and what is still wrong after them. */
export async function fix(
  options: ValidateOptions,
  dryRun: boolean,
): Promise<{ repairs: Repair[]; validation: Validation }> {
  const workspaces: Workspace[] = [];
  const all: Repair[] = [];
  for (const workspace of await openWorkspaces(options.paths, options.cwd)) {
    const { mended, repairs } = mend(workspace);
    const shown = (file: string): string => relativePath(options.cwd, path.join(workspace.root, file));
    workspaces.push(mended);
    for (const repair of repairs) {
      if (!dryRun) await write(workspace.root, repair);
      all.push({ ...repair, path: shown(repair.path), renameTo: repair.renameTo && shown(repair.renameTo) });
    }
  }
  return { repairs: all, validation: await validateWorkspaces(workspaces, options) };
}
