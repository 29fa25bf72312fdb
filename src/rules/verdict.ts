// A finding's severity, and the words for it, from who reads the file and what happens to each of them.
import { groupBy } from '../base/collections.js';
import { enumerate } from '../base/phrases.js';
import type { Audience, Consequence, Consequences, Reader } from '../catalog/audience.js';
import { isDocumentedOnly, titleOf } from '../platforms/index.js';
import type { Severity } from './finding.js';

export interface Effects {
  consequences: Consequences;
  /** What is dropped, where the audience's noun or "entry" would mislead. */
  noun?: string;
  /** What some readers skip or ignore, where others drop the whole file. */
  part?: string;
  /** The file does not parse. Only that is an error for a reader that we know from its documentation alone. */
  unparsable?: boolean;
}

function sentence(consequence: Consequence, readers: Reader[], fileNoun: string, noun?: string): string {
  const who = enumerate(readers.map(titleOf));
  const s = readers.length === 1 ? 's' : '';
  return {
    stops: `${who} will not start`,
    'drops-file': `${who} drop${s} the ${noun ?? fileNoun}`,
    'drops-entry': `${who} skip${s} this ${noun ?? 'entry'}`,
    fails: `it fails on every use in ${who}`,
    ignores: `${who} ignore${s} ${noun === undefined ? 'it' : `the ${noun}`}`,
  }[consequence];
}

/** `chosen` are the assistants that the user asked to have checked. They read the file too, and own nothing. */
export function verdictOf(
  { consequences, noun, part, unparsable }: Effects,
  audience: Audience,
  chosen: readonly Reader[],
): { severity: Severity; outcome: string } {
  const { owners, readers } = audience;
  const affected = [...new Set([...owners, ...readers, ...chosen])].flatMap((reader) => {
    const consequence = consequences[reader];
    return consequence ? [{ reader, consequence }] : [];
  });
  const isGrave = (reader: Reader): boolean => (consequences[reader] ?? 'ignores') !== 'ignores';
  const isCertain = (reader: Reader): boolean =>
    isGrave(reader) && (unparsable === true || !isDocumentedOnly(reader));
  const voters = readers.filter((reader) => !isDocumentedOnly(reader));
  const isError =
    owners.length > 0 ? owners.some(isCertain) : voters.filter(isCertain).length * 2 > voters.length;
  const isWarning = affected.some(
    ({ reader }) => isGrave(reader) || owners.length === 0 || owners.includes(reader),
  );
  return {
    severity: isError ? 'error' : isWarning ? 'warning' : 'notice',
    outcome: [...groupBy(affected, ({ consequence }) => consequence)]
      .map(([consequence, group]) =>
        sentence(
          consequence,
          group.map(({ reader }) => reader),
          audience.noun,
          consequence === 'drops-file' ? noun : (part ?? noun),
        ),
      )
      .join('; '),
  };
}
