import { groupBy } from '../base/collections.js';
import { baseName, parentOf } from '../base/paths.js';
import type { Finding } from '../rules/finding.js';
import type { Tree } from '../tree/tree.js';

interface Side {
  tree: Tree;
  findings: readonly Finding[];
}

const LINE_NUMBER = /(?<=\bline |\w:)\d+/g;

/** A message without the line numbers and directories in it, which shift when lines or files move. */
function gist({ rule, severity, message }: Finding): string {
  return `${rule} ${severity} ${message.replace(LINE_NUMBER, '').replace(/[\w.-]{1,255}\//g, '')}`;
}

/** The findings that the base lacks. `renamed` maps a path of the base to its path now. */
export function newFindings(base: Side, head: Side, renamed: ReadonlyMap<string, string>): Finding[] {
  const unmatched = new Set(base.findings);
  const fresh = new Set(head.findings);
  const match = (key: (finding: Finding, file: string, isMoved: boolean) => string | undefined): void => {
    const waiting = groupBy(unmatched, (old) =>
      key(old, renamed.get(old.file) ?? old.file, !head.tree.entries.has(old.file)),
    );
    for (const finding of fresh) {
      const id = key(finding, finding.file, !base.tree.entries.has(finding.file));
      const old = id === undefined ? undefined : waiting.get(id)?.shift();
      if (old && unmatched.delete(old)) fresh.delete(finding);
    }
  };
  const line = ({ excerpt }: Finding): string => excerpt?.text.trim() ?? '';
  // Of two alike in one file, the old one is that whose line still reads the same.
  match((finding, file) => `${file}\0${gist(finding)}\0${line(finding)}`);
  match((finding, file) => `${file}\0${finding.rule}\0${finding.message.replace(LINE_NUMBER, '')}`);
  // A finding about a directory sits on whichever file comes first in it.
  match(({ rule }, file) => (rule.endsWith('/missing-file') ? `${rule}\0${parentOf(file)}` : undefined));
  // git does not see a rename that is not staged.
  match((finding, _file, isMoved) =>
    isMoved ? `${gist(finding)}\0${line(finding) || baseName(finding.file)}` : undefined,
  );
  return [...fresh];
}
