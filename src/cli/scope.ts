// The one place that decides what a command works on: a project, or with --global the user's home.
import fs from 'node:fs';
import path from 'node:path';
import { findProject, MANIFEST_FILE } from '../config/find.js';
import { findGitRoot } from '../git/worktree.js';
import { openHome } from '../lock/home-disk.js';
import { clean } from '../report/text.js';
import { confirm, isInteractive } from './terminal.js';

export interface ScopeFlags {
  global?: boolean;
}

export function projectRoot({ global }: ScopeFlags = {}): string {
  const here = process.cwd();
  if (!global) return findProject(here) ?? here;
  return openHome({
    nearby: findProject(here) ?? findGitRoot(here) ?? here,
    confirm: isInteractive() ? (question) => confirm(clean(question)) : undefined,
  });
}

/** Undefined where there is no aix.yaml. */
export function currentProject(flags: ScopeFlags = {}): string | undefined {
  const root = projectRoot(flags);
  return fs.existsSync(path.join(root, MANIFEST_FILE)) ? root : undefined;
}
