import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Adapted } from '../spec.js';
import { answerOf } from './answers.js';
import { parsed } from './payload.js';
import { judge } from './run.js';

async function main([platform, event = '', spec = '']: string[]): Promise<void> {
  const assistant = platform as Exclude<Adapted, 'opencode'>;
  let input = '';
  for await (const text of process.stdin.setEncoding('utf8')) input += text as string;
  const verdict = await judge(assistant, event, path.resolve(spec), parsed(input.trim()));
  // Copilot CLI and Cursor have no field for these, and keep stderr in their logs.
  if (['copilot', 'cursor'].includes(assistant))
    for (const message of verdict.messages) console.error(message);
  console.log(JSON.stringify(answerOf(assistant, event, verdict)));
}

// Run as a program, and not imported by OpenCode, whose own script is no real file.
const [, script = '', ...words] = process.argv;
if (script.endsWith('.mjs') && fs.realpathSync(script) === fs.realpathSync(fileURLToPath(import.meta.url)))
  void main(words);
