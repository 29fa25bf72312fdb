// Asks the pinned real clients about ordinary mistakes, and lists where we disagree with them.
//   npm run oracle -- [SUITE…] [--record] [--new | --replay]
// --record saves the verdicts in fixtures/oracle. --new asks only about cases that have none; --replay asks nothing.
// Needs Linux, unshare and ip. The clients run with loopback only and a throwaway home.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { register } from 'node:module';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { installTools, PINNED, scratch } from './harness.js';
import { disagreement, idOf, loadSuite, readRecord, suiteNames, writeRecord } from './oracle/record.js';

const flag = { type: 'boolean' };
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { record: flag, new: flag, replay: flag, isolated: flag },
});
const names = suiteNames().filter(
  (name) => positionals.length === 0 || positionals.some((given) => name.startsWith(given)),
);
const suites = await Promise.all(names.map(async (name) => ({ name, ...(await loadSuite(name)) })));
if (!values.replay) installTools([...new Set(suites.map(({ client }) => client))]);

if (!values.replay && !values.isolated) {
  const flags = [...(process.getuid() === 0 ? [] : ['-r']), '-n', '--pid', '--kill-child', '--mount-proc'];
  const inside = ['sh', '-c', 'ip link set lo up && exec "$@"', '--', ...process.argv, '--isolated'];
  process.exit(spawnSync('unshare', [...flags, ...inside], { stdio: 'inherit' }).status ?? 2);
}

register('./oracle/typescript-hooks.js', import.meta.url);
const { findingsOn } = await import('./oracle/findings.js');

for (const { name, client, cases: generate, ask } of suites) {
  const [cases, record] = [generate(), readRecord(name)];
  const verdicts = new Map(record.verdicts);
  const open = values.replay ? [] : cases.filter((each) => !values.new || !verdicts.has(idOf(each)));
  const answers = open.length > 0 ? await ask(open, fs.mkdtempSync(path.join(scratch, 'oracle-'))) : [];
  for (const [index, each] of open.entries()) {
    const before = verdicts.get(idOf(each));
    if (before && before !== answers[index])
      console.log(`changed: ${idOf(each)}: ${before}, and now ${answers[index]}`);
    verdicts.set(idOf(each), answers[index]);
  }
  const unanswered = cases.find(
    (each) => !['refuses', 'ignores', 'loads'].includes(verdicts.get(idOf(each))),
  );
  if (unanswered) throw new Error(`${name} has no verdict on ${idOf(unanswered)}`);

  const counts = { refuses: 0, ignores: 0, loads: 0, silent: 0, 'only warns': 0, 'false error': 0 };
  const disagreements = cases.flatMap((each) => {
    const [verdict, findings] = [verdicts.get(idOf(each)), findingsOn(each)];
    const kind = disagreement(verdict, findings);
    counts[verdict]++;
    if (!kind) return [];
    counts[kind]++;
    const said =
      findings.find(({ severity }) => severity === 'error') ??
      findings.find(({ severity }) => severity === 'warning');
    console.log(`${kind}: ${idOf(each)}${said ? `: ${said.message} (${said.rule})` : ''}`);
    return [idOf(each)];
  });
  console.log(
    `${name}: ${Object.entries(counts)
      .map(([key, count]) => `${count} ${key}`)
      .join(', ')}`,
  );
  if (values.record)
    writeRecord(
      name,
      { client: open.length > 0 ? PINNED[client] : record.client, verdicts, disagreements },
      cases,
    );
  else if (disagreements.some((id) => !record.disagreements.includes(id))) process.exitCode = 1;
}
