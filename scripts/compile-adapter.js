// Joins src/adapter/runtime into the one JavaScript file that projects get, and stores its text as `#adapter`.
import fs from 'node:fs';
import { format } from 'prettier';
import ts from 'typescript';

const PARTS = ['tools', 'payload', 'conditions', 'run', 'answers', 'opencode', 'main'];
const HEADER = `// Installed by aix: do not edit. Runs a hook that was written for Claude Code on another assistant. It gives the
// hook Claude Code's input and environment, and turns the hook's answer into the assistant's.
//
// Usage: node adapter.mjs ASSISTANT EVENT SPEC < payload. OpenCode imports openCodeHooks instead.
// It needs Node.js 18 or later and sh, and no package.`;
// TypeScript drops empty lines but keeps comments. It drops those too above a type, so types live in spec.ts.
const GAP = '//~';

const imports = new Set();
const bodies = PARTS.map((part) => {
  const source = fs.readFileSync(new URL(`../src/adapter/runtime/${part}.ts`, import.meta.url), 'utf8');
  const marked = source.replaceAll('\r\n', '\n').replaceAll('\n\n', `\n${GAP}\n`);
  const compilerOptions = { target: 'es2022', module: 'es2022', newLine: 'lf' };
  return ts
    .transpileModule(marked, { compilerOptions })
    .outputText.replace(/^import .* from '(.*)';$/gm, (line, from) => {
      if (from.startsWith('node:')) imports.add(line);
      return '';
    })
    .replace(/^export (?!function openCodeHooks)/gm, '')
    .replaceAll(GAP, '');
});
const joined = [HEADER, [...imports].sort().join('\n'), ...bodies].join('\n\n');
const text = await format(joined, { parser: 'babel', printWidth: 110, singleQuote: true });

const output = new URL('../.cache/', import.meta.url);
fs.mkdirSync(output, { recursive: true });
fs.writeFileSync(new URL('adapter.cjs', output), `module.exports = ${JSON.stringify(text)};\n`);
