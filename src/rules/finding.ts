import { compareText } from '../base/collections.js';
import type { Edit, TextFile } from '../formats/text.js';
import type { PlatformId } from '../platforms/platform.js';

export const SEVERITIES = ['error', 'warning', 'notice'] as const;
export type Severity = (typeof SEVERITIES)[number];

/** A safe repair. Paths are from the root of the tree. */
export type Fix =
  | { kind: 'edit'; source: TextFile; edits: Edit[] }
  | { kind: 'drop-bom'; source: TextFile }
  | { kind: 'rename'; path: string; to: string }
  | { kind: 'executable'; path: string };

export interface Finding {
  rule: string;
  severity: Severity;
  file: string;
  line: number;
  column: number;
  /** Just past the last character, where the finding has a width. */
  endColumn?: number;
  message: string;
  hint: string;
  fix?: Fix;
  /** A part of the line, safe to print, and the span in it to point at. */
  excerpt?: { text: string; start: number; end: number };
  /** Another file that the finding is about. */
  subject?: string;
  /** For a loss in translation: what loses it, and where. */
  portability?: { resource: string; platforms: PlatformId[] };
}

export function compareFindings(a: Finding, b: Finding): number {
  return (
    compareText(a.file, b.file) ||
    a.line - b.line ||
    a.column - b.column ||
    compareText(a.rule, b.rule) ||
    compareText(a.message, b.message)
  );
}

export function countOf(findings: readonly Finding[], severity: Severity): number {
  return findings.filter((finding) => finding.severity === severity).length;
}
