import type { Field } from '../../formats/field.js';
import { formatJson } from '../../formats/json.js';
import { checkShape } from '../../formats/shape.js';
import { plugin } from '../examples.js';
import { defineRule } from '../rule.js';
import type { Effects } from '../verdict.js';
import { holdsArguments } from './mcp.js';

const example = (fields: object) =>
  plugin(
    {},
    {
      '.lsp.json': formatJson({ go: { command: 'gopls', extensionToLanguage: { '.go': 'go' }, ...fields } }),
    },
  );

/** One fault voids a file of servers. In a manifest, it voids the manifest. */
function effectsOf({ path }: Field): Effects {
  return { consequences: { claude: 'drops-file' }, noun: path.length === 0 ? 'whole file' : 'plugin' };
}

const invalid = defineRule({
  id: 'lsp/invalid',
  severity: 'error',
  summary: 'A language server names one program and the extensions that it serves.',
  why: 'One bad entry invalidates the whole file.',
  example: () => example({ command: 'gopls serve' }),
  plugin({ languageServers }, report) {
    for (const servers of languageServers) {
      for (const problem of checkShape('languageServers', servers))
        if (problem.kind !== 'unknown-key') report({ ...problem, at: problem.at(), ...effectsOf(servers) });
      for (const field of servers.members.map((server) => server.get('command'))) {
        // Only an absolute path may hold a space.
        if (/^(?!\/).* /.test(field.string ?? '') || holdsArguments(field))
          report({
            at: field.at,
            message: '"command" contains arguments',
            hint: 'Move them to "args".',
            ...effectsOf(servers),
          });
      }
    }
  },
});

const unknownKey = defineRule({
  id: 'lsp/unknown-key',
  severity: 'error',
  summary: 'A language server contains only keys that Claude Code reads.',
  why: 'One unknown key invalidates the whole file.',
  example: () => example({ languages: ['go'] }),
  plugin({ languageServers }, report, { known }) {
    for (const servers of languageServers)
      for (const problem of checkShape('languageServers', servers))
        if (problem.kind === 'unknown-key' && !known.keys?.includes(problem.field.key))
          report({ ...problem, at: problem.at(), ...effectsOf(servers) });
  },
});

export const lspRules = [invalid, unknownKey];
