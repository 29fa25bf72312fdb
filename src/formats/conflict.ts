// The markers that git leaves in a file that it cannot merge.

export interface Sides<T> {
  ours: T;
  theirs: T;
  /** Where the two parted, if that is known. */
  base?: T;
}

const CONFLICT =
  /^(<{7,}) .*\r?\n([^]*?)(?:^\|{7,}(?: .*)?\r?\n([^]*?))?^={7,}\r?\n([^]*?)^>{7,}(?: .*)?(?:\r?\n|$)/gm;

function conflictsIn(text: string): RegExpExecArray[] {
  // Without its last marker, the pattern would search on from every first one.
  const end = text.lastIndexOf('\n>>>>>>>');
  const lineEnd = text.indexOf('\n', end + 1);
  return end === -1 ? [] : [...text.slice(0, lineEnd === -1 ? undefined : lineEnd + 1).matchAll(CONFLICT)];
}

export function conflictOffset(text: string): number | undefined {
  return conflictsIn(text)[0]?.index;
}

/** The text as each side has it, with all that git could merge. Undefined if it has no conflict. */
export function splitConflict(text: string): Sides<string> | undefined {
  const conflicts = conflictsIn(text);
  if (conflicts.length === 0) return undefined;
  const side = (group: number): string => {
    let [result, done] = ['', 0];
    for (const match of conflicts) {
      result += text.slice(done, match.index) + (match[group] ?? '');
      done = match.index + match[0].length;
    }
    return result + text.slice(done);
  };
  const hasBase = conflicts.every((match) => match.at(3) !== undefined);
  return { ours: side(2), theirs: side(4), base: hasBase ? side(3) : undefined };
}
