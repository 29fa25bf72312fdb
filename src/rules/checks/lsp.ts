import { formatJson } from '../../formats/json.js';
import { checkShape } from '../../formats/shape.js';
import { plugin } from '../examples.js';
import { defineRule } from '../rule.js';
import { reportInvalid, reportUnknownKeys } from '../shapes.js';
import { holdsArguments } from './mcp.js';

const example = (fields: object) =>
  plugin(
    {},
    {
      '.lsp.json': formatJson({ go: { command: 'gopls', extensionToLanguage: { '.go': 'go' }, ...fields } }),
    },
  );

const invalid = defineRule({
  id: 'lsp/invalid',
  severity: 'error',
  summary: 'A language server names one program and the extensions that it serves.',
  why: 'One bad entry voids the whole file.',
  example: () => example({ command: 'gopls serve' }),
  plugin({ languageServers }, report) {
    for (const servers of languageServers) {
      reportInvalid(checkShape('languageServers', servers), report);
      for (const field of servers.members.map((server) => server.get('command')).filter(holdsArguments)) {
        report({
          at: field.at,
          message: '"command" holds arguments, which voids every language server here',
          hint: 'Move them to "args".',
        });
      }
    }
  },
});

const unknownKey = defineRule({
  id: 'lsp/unknown-key',
  severity: 'warning',
  summary: 'A language server holds only keys that Claude Code reads.',
  why: 'One unknown key voids the whole file.',
  example: () => example({ languages: ['go'] }),
  plugin({ languageServers }, report, { known }) {
    for (const servers of languageServers) {
      const problems = checkShape('languageServers', servers).map((problem) => ({
        ...problem,
        message: `${problem.message} voids every language server here`,
      }));
      reportUnknownKeys(problems, report, known, 'warning');
    }
  },
});

export const lspRules = [invalid, unknownKey];
