import { quote } from '../../base/phrases.js';
import { defineRule } from '../rule.js';

const invalid = defineRule({
  id: 'json/invalid',
  severity: 'error',
  summary: 'JSON files are strict JSON.',
  why: 'One comment or trailing comma, and Claude Code ignores the whole file.',
  example: () => ({ 'mcp/search.json': '{\n  "command": "search-server",\n}\n' }),
  json({ file, problem }, report) {
    if (!problem || problem.overLimit) return;
    report({
      at: file.at(problem.offset, problem.offset + 1),
      message: `invalid JSON: ${problem.message}`,
      hint: problem.hint,
    });
  },
});

const duplicateKey = defineRule({
  id: 'json/duplicate-key',
  severity: 'warning',
  summary: 'An object names each key once.',
  why: 'The last one wins, silently.',
  example: () => ({ 'mcp/search.json': '{\n  "command": "one",\n  "command": "two"\n}\n' }),
  json({ file, duplicates }, report) {
    for (const { key, start, end, winner } of duplicates) {
      report({
        at: file.at(start, end),
        message: `${quote(key)} is set again later, so this value is discarded`,
        hint: `Keep either this or the one on line ${file.position(winner).line}.`,
      });
    }
  },
});

export const jsonRules = [invalid, duplicateKey];
