// Syncs projects, and asks each real assistant what it loaded.
// Usage: npm run test:clients [-- [--only <regex>] [<repository in the aix layout> [<marketplace> <plugin>]]]
// Each module in scripts/clients/ exports `checks`: pairs of a title and a function that returns the faults.
// --only selects by "<module>: <title>", such as --only 'resources: codex'.
// It needs Linux with unshare and ip. The assistants run with loopback only, in a throwaway home.
import fs from 'node:fs';
import path from 'node:path';
import { CLIENTS, options } from './client-checks.js';
import { installTools, ROOT } from './harness.js';

const checks = [];
for (const file of fs.readdirSync(path.join(ROOT, 'scripts/clients')).sort()) {
  const subject = await import(`./clients/${file}`);
  for (const [title, check] of subject.checks ?? [])
    checks.push([`${path.parse(file).name}: ${title}`, check]);
}
const selected = checks.filter(([title]) => new RegExp(options.only).test(title));
if (selected.length === 0) throw new Error(`No check matches ${options.only}`);

async function faultsOf(check) {
  try {
    return await check();
  } catch (error) {
    return [error.message];
  }
}

installTools(CLIENTS);
let failed = 0;
for (const [title, check] of selected) {
  const faults = await faultsOf(check);
  if (faults.length > 0) failed++;
  console.log([`${faults.length > 0 ? 'FAIL' : 'ok  '} ${title}`, ...faults].join('\n       '));
}
console.log(`${selected.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
