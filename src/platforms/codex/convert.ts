// Codex's agents and servers, in the model's vocabulary.
import { join } from '../../base/paths.js';
import type { Field } from '../../formats/field.js';
import {
  type Converter,
  filterGaps,
  omit,
  plainPrompt,
  plainServer,
  PLUGIN_ROOT,
  readOnly,
  withModelRoots,
} from '../reading/conversion.js';
import { CONFIG } from './facts.js';

const FILTERS = ['enabled_tools', 'disabled_tools'];
const VARIABLES = ['env_vars', 'http_headers', 'env_http_headers', 'bearer_token_env_var'];

function headersOf(definition: Field): Record<string, unknown> {
  const token = definition.get('bearer_token_env_var').string;
  const variables = definition.get('env_http_headers').members;
  return {
    ...omit(definition.get('headers'), []),
    ...omit(definition.get('http_headers'), []),
    ...Object.fromEntries(variables.map(({ key, string = '' }) => [key, `\${${string}}`])),
    ...(token ? { Authorization: `Bearer \${${token}}` } : {}),
  };
}

/** A plugin's entry may have keys for other readers, which a config may not, and its paths start from the plugin. */
function outsidePlugin(definition: Field): Record<string, unknown> | undefined {
  // Only the translator can turn these into what Codex expands.
  if (definition.get('headers').exists) return undefined;
  const entry = omit(definition, ['type', 'title', 'description', 'note']);
  const cwd = definition.get('cwd').string;
  if (cwd === undefined || /^[/$~]/.test(withModelRoots(cwd))) return entry;
  return { ...entry, cwd: join(PLUGIN_ROOT, cwd) };
}

export const converter: Converter = {
  homes: { agent: '.codex/agents/*.toml' },
  config: CONFIG.path,

  agent(root) {
    const sandbox = root.get('sandbox_mode');
    const isReadOnly = sandbox.string === 'read-only';
    const handled = ['developer_instructions', 'nickname_candidates', ...(isReadOnly ? [sandbox.key] : [])];
    const agent = plainPrompt(root, root.get('developer_instructions').string ?? '', [], handled);
    return isReadOnly ? readOnly(agent, sandbox) : agent;
  },

  server(definition, site) {
    const forwarded = definition
      .get('env_vars')
      .items.flatMap((item) => item.string ?? item.get('name').string ?? []);
    const env = {
      ...Object.fromEntries(forwarded.map((name) => [name, `\${${name}}`])),
      ...omit(definition.get('env'), []),
    };
    const { entry, gaps } = plainServer(definition, site, {
      changes: definition.get('url').exists ? { type: 'http', headers: headersOf(definition) } : { env },
      handled: [...FILTERS, ...VARIABLES, 'note'],
    });
    return {
      entry,
      gaps: [...gaps, ...filterGaps(definition, FILTERS)],
      own: site.plugin ? outsidePlugin(definition) : omit(definition, []),
    };
  },
};
