// Copilot CLI's hook files. All go in one project, and each hook that runs leaves a file.
import fs from 'node:fs';
import { casesOf } from '../mistakes.js';

export const client = 'copilot';

const file = '.github/hooks/start.json';
const RUN = 'touch ran-0';
const SAMPLES = {
  flat: {
    version: 1,
    disableAllHooks: false,
    hooks: {
      sessionStart: [{ type: 'command', bash: RUN, powershell: 'dir', env: { KEY: 'a' }, timeoutSec: 90 }],
    },
  },
  grouped: {
    hooks: { SessionStart: [{ matcher: 'new', hooks: [{ type: 'command', command: RUN, timeout: 90 }] }] },
  },
};

/** The mark shows whether a hook ran, so a case must still hold the command that leaves it. */
function layOut(value) {
  const text = JSON.stringify(value);
  return text.includes(RUN) ? { file, files: { [file]: text } } : undefined;
}

export const cases = () => Object.entries(SAMPLES).flatMap(([name, sample]) => casesOf(name, sample, layOut));

export async function ask(cases, directory) {
  const [{ writeFiles }, { copilot }] = [await import('../../harness.js'), await import('../copilot.js')];
  for (const [index, { files }] of cases.entries())
    writeFiles(directory, {
      [`.github/hooks/${index}.json`]: files[file].replaceAll('ran-0', `ran-${index}`),
    });
  await copilot(['-p', 'hi'], directory);
  return cases.map((_, index) => (fs.existsSync(`${directory}/ran-${index}`) ? 'loads' : 'refuses'));
}
