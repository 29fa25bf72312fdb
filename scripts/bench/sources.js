// What the benchmark installs.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { writeFiles } from '../harness.js';

/** Skills of about 8 KB, with a code block and a linked reference file, as real ones have. One in five needs a repair. */
export function generate(directory, count) {
  const section = (index) =>
    `## Step ${index}\n\n${'Read the input, decide what it needs, and say why. '.repeat(12)}\n\n\`\`\`sh\nmake step-${index}\n\`\`\`\n\n`;
  const body = Array.from({ length: 12 }, (_, index) => section(index)).join('');
  for (let index = 0; index < count; index++) {
    writeFiles(path.join(directory, `skill-${index}`), {
      'SKILL.md': `---\nname: skill-${index}\ndescription: Does task ${index}${index % 5 === 4 ? ':' : '.'} Use when the user asks for it.\n---\n\nSee [the details](references/details.md).\n\n${body}`,
      'references/details.md': `# Details of task ${index}\n\n${section(0)}`,
    });
  }
}

/** The first skills of a directory, in order of path, that are named after their folders and no two alike. */
export function collect(directory, source, count) {
  const mains = fs
    .readdirSync(source, { recursive: true })
    .filter((file) => path.basename(file) === 'SKILL.md')
    .sort();
  const chosen = new Map();
  for (const main of mains) {
    const name = path.basename(path.dirname(main));
    if (chosen.size < count && fs.readFileSync(path.join(source, main), 'utf8').includes(`name: ${name}\n`))
      chosen.set(name, path.dirname(main));
  }
  assert.equal(chosen.size, count, `${source} holds fewer skills than --count`);
  for (const [name, folder] of chosen)
    fs.cpSync(path.join(source, folder), path.join(directory, name), { recursive: true });
}

/** That many each of the kinds that go in shared files. */
export function generateEntries(directory, count) {
  const hooks = { PreToolUse: [{ hooks: [{ type: 'command', command: 'true' }] }] };
  for (let index = 0; index < count; index++) {
    writeFiles(directory, {
      [`mcp/server-${index}.json`]: JSON.stringify({ name: `server-${index}`, command: `server-${index}` }),
      [`hooks/hook-${index}/hooks.json`]: JSON.stringify({ hooks }),
      [`instructions/rule-${index}.md`]: `Follow rule ${index}.\n`,
    });
  }
}
