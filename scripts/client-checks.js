// What the modules in scripts/clients/ share.
import path from 'node:path';
import { parseArgs } from 'node:util';
import { ROOT, run, scratch } from './harness.js';

export const CLIENTS = ['claude', 'opencode', 'gemini', 'codex', 'copilot'];
export const ALL_SIX = [...CLIENTS, 'cursor'];

export const { values: options, positionals: repositories } = parseArgs({
  options: { only: { type: 'string', default: '' } },
  allowPositionals: true,
});

/** Set-up that several checks share, and that is skipped when none of them is selected. */
export function once(make) {
  let made;
  return () => (made ??= make());
}

/** What a real assistant loads from a project. `flags` are those of scripts/probe.js. */
export function probe(client, project, flags = []) {
  const script = path.join(ROOT, 'scripts/probe.js');
  const { stdout, stderr } = run(process.execPath, [script, client, project, ...flags], scratch);
  if (stdout === '') throw new Error(stderr);
  return JSON.parse(stdout);
}
