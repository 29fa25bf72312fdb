// A plugin's .lsp.json.
import { inPlugin, refusedIfLogged } from '../claude-plugin-file.js';
import { casesOf } from '../mistakes.js';

export const client = 'claude';

const go = {
  command: 'gopls',
  args: ['serve'],
  extensionToLanguage: { '.go': 'go' },
  transport: 'stdio',
  env: { MODE: 'fast' },
  initializationOptions: {},
  settings: {},
  workspaceFolder: 'src',
  startupTimeout: 5000,
  shutdownTimeout: 5000,
  requestTimeout: 5000,
  restartOnCrash: true,
  maxRestarts: 3,
  diagnostics: true,
};
const layOut = inPlugin('.lsp.json');
const BY_HAND = {
  'no-dot': { go: { ...go, extensionToLanguage: { go: 'go' } } },
  'only-a-dot': { go: { ...go, extensionToLanguage: { '.': 'go' } } },
  'absolute-with-space': { go: { ...go, command: '/opt/go tools/gopls' } },
  'root-with-space': { go: { ...go, command: '${CLAUDE_PLUGIN_ROOT}/gopls serve' } },
  wrapped: { lspServers: { go } },
  schema: { $schema: 'lsp', go },
};

export const cases = () => [
  ...casesOf('lsp', { go }, layOut),
  ...Object.entries(BY_HAND).map(([mistake, value]) => ({ place: 'keys', mistake, ...layOut(value) })),
];

export const ask = refusedIfLogged(/LSP config validation failed|error\(s\) loading LSP/);
