import { parseUrl } from '../../base/hosts.js';
import { join } from '../../base/paths.js';
import { quote } from '../../base/phrases.js';
import type { Server } from '../../catalog/model.js';
import { argvOf, inlineServers, specOf } from '../../catalog/server.js';
import type { Field } from '../../formats/field.js';
import { formatJson } from '../../formats/json.js';
import { checkShape, type ShapeProblem } from '../../formats/shape.js';
import { RESERVED_SERVER_NAMES } from '../../platforms/claude/facts.js';
import { aixServer, plugin, server } from '../examples.js';
import { defineRule, type Rule } from '../rule.js';
import { reportInvalid, reportUnknownKeys } from '../shapes.js';

const URL = 'https://mcp.example.com/mcp';

function isWrapped({ layout, definition }: Server): boolean {
  return layout === 'aix' && definition.get('mcpServers').isMap;
}

function shapeOf(subject: Server): ShapeProblem[] {
  return isWrapped(subject)
    ? []
    : checkShape(subject.layout === 'aix' ? 'aixServer' : 'server', subject.definition);
}

/** Whether a `command` is a whole command line. A path may hold a space too, so only clear cases count. */
export function holdsArguments({ string: command = '' }: Field): boolean {
  const text = command.replace(/\$\{[^}]{0,200}\}/g, 'x').trim();
  return /^[\w.-]+\s/.test(text) || /\s--?[a-z]/.test(text);
}

const invalidField = defineRule({
  id: 'mcp/invalid-field',
  severity: 'error',
  summary: 'Each field of a server has the right type and value.',
  why: 'Otherwise the server is dropped.',
  example: () => server({ command: 'search-server', env: { PORT: 8080 } }),
  server: (subject, report) => reportInvalid(shapeOf(subject), report),
});

const unknownKey = defineRule({
  id: 'mcp/unknown-key',
  severity: 'warning',
  summary: 'A server contains only keys that are read.',
  why: 'A near miss of a known key is a warning, and so is "disabled", which Claude Code ignores. Any other is a notice.',
  example: () => server({ command: 'search-server', arg: ['--fast'] }),
  server(subject, report, { known }) {
    const problems = shapeOf(subject);
    const disabled = problems.find(
      ({ kind, field }) => kind === 'unknown-key' && field.key === 'disabled' && field.value === true,
    );
    if (disabled)
      report({
        at: disabled.at(),
        message: 'Claude Code ignores "disabled", and starts the server',
        hint: 'Remove the server instead.',
      });
    reportUnknownKeys(
      problems.filter((problem) => problem !== disabled),
      report,
      known,
      'notice',
    );
  },
});

const wrapper = defineRule({
  id: 'mcp/wrapper',
  severity: 'error',
  summary: 'A project\'s .mcp.json wraps its servers in "mcpServers", and mcp/NAME.json does not.',
  why: 'Otherwise no server is found. A plugin may use either form.',
  example: () => ({ '.mcp.json': formatJson({ search: { command: 'search-server' } }) }),
  server(subject, report) {
    if (!isWrapped(subject)) return;
    report({
      at: subject.definition.get('mcpServers').keyAt,
      message: 'a file in mcp/ contains one server, not a map of them',
      hint: "Move the server's fields to the top level, one file for each server.",
    });
  },
  serverFile({ root, layout }, report) {
    const map = root.get('mcpServers');
    const holder = map.exists ? map : root;
    if (holder.exists && !holder.isMap)
      report({
        at: holder.keyAt,
        message: 'the servers must be an object, by name',
        hint: 'Write { "mcpServers": { "name": { … } } }.',
      });
    if (layout === 'plugin' && !map.exists && root.get('$schema').exists)
      report({
        at: root.get('$schema').keyAt,
        message: 'without "mcpServers" around the servers, "$schema" is read as one, and is invalid',
        hint: 'Wrap the servers: { "mcpServers": { … } }.',
      });
    const [first] = root.members.filter(({ key }) => key !== '$schema');
    if (layout === 'project' && !map.exists && first)
      report({
        at: first.keyAt,
        message: 'a project\'s servers must be under "mcpServers"',
        hint: 'Wrap them: { "mcpServers": { … } }.',
      });
  },
});

const noTarget = defineRule({
  id: 'mcp/missing-target',
  severity: 'error',
  summary: 'A local server has a command, and a remote one has a type and a URL.',
  why: 'Claude Code reads a server with no type as local. In mcp/NAME.json, a URL alone is enough.',
  example: () => server({ url: URL }),
  server(subject, report) {
    const { definition, layout } = subject;
    if (
      !definition.isMap ||
      isWrapped(subject) ||
      shapeOf(subject).some(
        ({ kind, field }) => kind !== 'unknown-key' && /^(?:type|transport|command|url)$/.test(field.key),
      )
    )
      return;
    const { transport, command, url } = specOf(subject);
    const declared = ['type', 'transport'].map((key) => definition.get(key)).find((field) => field.string);
    if (layout !== 'aix' && declared && url === '') {
      // A plugin leaves the address of a connector to be filled in.
      if (layout !== 'plugin')
        report({
          at: definition.get('url').at,
          message: '"url" is empty, so the server shows as not configured',
          hint: 'Fill it in, or remove the server.',
          severity: 'warning',
        });
    } else if (layout !== 'aix' && !definition.get('type').exists && url !== undefined) {
      report({
        at: definition.get('url').keyAt,
        message: 'a server with a "url" needs a "type"',
        hint: `Add "type": "${transport}".`,
      });
    } else if (
      declared &&
      layout === 'aix' &&
      !definition.get(declared.string === 'stdio' ? 'command' : 'url').string
    ) {
      const needed = declared.string === 'stdio' ? 'command' : 'url';
      report({
        at: declared.at,
        message: `a server of type ${declared.string ?? ''} needs a "${needed}"`,
        hint: `Add "${needed}", or change the type.`,
      });
    } else if (!command && !url) {
      report({
        at: definition.keyAt,
        message: 'the server has neither a "command" nor a "url"',
        hint: 'Add the program to start, or the address to connect to.',
      });
    }
  },
});

const both = defineRule({
  id: 'mcp/command-and-url',
  severity: 'warning',
  summary: 'A server has a command or a URL, not both.',
  why: 'Only one is used.',
  example: () => aixServer({ command: 'search-server', url: URL }),
  server(subject, report) {
    const { definition } = subject;
    if (!definition.get('command').string || !definition.get('url').string) return;
    const unused = specOf(subject).transport === 'stdio' ? 'url' : 'command';
    report({
      at: definition.get(unused).keyAt,
      message: `the server has both "command" and "url", and "${unused}" is ignored`,
      hint: 'Remove one.',
    });
  },
});

const badUrl = defineRule({
  id: 'mcp/invalid-url',
  severity: 'error',
  summary: 'The URL of a server is a URL.',
  why: 'One that contains a variable is not checked.',
  example: () => server({ type: 'http', url: 'mcp.example.com/mcp' }),
  server(subject, report) {
    const { url, transport } = specOf(subject);
    if (transport !== 'ws' && /^wss?:/.test(url ?? '')) {
      report({
        at: subject.definition.get('url').at,
        message: `a WebSocket URL does not match the type ${transport}`,
        hint: 'Write "type": "ws".',
        severity: 'warning',
      });
    }
    if (!url || /[${]/.test(url) || /^(?:https?|wss?):$/.test(parseUrl(url)?.protocol ?? '')) return;
    report({
      at: subject.definition.get('url').at,
      message: `${quote(url)} is not an HTTP or WebSocket URL`,
      hint: 'Start it with https:// or wss://.',
    });
  },
});

const variableHost = defineRule({
  id: 'mcp/variable-in-host',
  severity: 'warning',
  summary: "A server's URL starts with no variable, and has none for its port.",
  why: 'Copilot CLI checks the URL before it fills in variables, and skips the server. It is a notice unless Copilot is a chosen assistant.',
  example: () => ({
    ...server({ type: 'http', url: '${SEARCH_BASE}/mcp' }),
    'aix.yaml': 'platforms: [copilot]\n',
  }),
  server(subject, report, { platforms }) {
    const { url = '' } = specOf(subject);
    const isChosen = platforms.includes('copilot');
    if (!url.includes('${') || url.includes('${user_config.') || parseUrl(url)) return;
    if (isChosen || subject.layout !== 'plugin')
      report({
        at: subject.definition.get('url').at,
        message: 'the URL is valid only once its variable is filled in',
        hint: 'Write the scheme, host and port out. A variable in the path is fine.',
        consequences: { copilot: 'drops-entry' },
        noun: 'server',
        severity: isChosen ? 'warning' : 'notice',
      });
  },
});

const commandLine = defineRule({
  id: 'mcp/arguments-in-command',
  severity: 'warning',
  summary: '"command" names one program.',
  why: 'No shell splits it, so its arguments belong in "args".',
  example: () => server({ command: 'npx -y search-server' }),
  server({ definition }, report) {
    const field = definition.get('command');
    if (holdsArguments(field))
      report({
        at: field.at,
        message: '"command" contains arguments, and is looked up as one program',
        hint: 'Move them to "args".',
      });
  },
});

const variable = defineRule({
  id: 'mcp/unexpanded-variable',
  severity: 'warning',
  summary: 'A variable is written ${NAME}, and exists where the server runs.',
  why: "Claude Code leaves $NAME, ${env:NAME}, ${input:NAME} and ${workspaceFolder} as they are. Nor does it expand ${CLAUDE_PLUGIN_ROOT} or ${CLAUDE_PROJECT_DIR} in a project's .mcp.json.",
  example: () => server({ command: 'search-server', env: { TOKEN: '$SEARCH_TOKEN' } }),
  server({ definition, layout }, report) {
    const values = ['env', 'headers', 'url'].flatMap((key) => definition.get(key).strings);
    for (const field of values) {
      const name = (/^(?:Bearer )?\$([A-Z_][A-Z\d_]*)$/.exec(field.string ?? '') ??
        (layout === 'aix' ? null : /\$\{env:(\w{1,200})\}/.exec(field.string ?? '')))?.[1];
      if (name)
        report({
          at: field.at,
          message: `Claude Code does not expand this spelling of ${name}`,
          hint: `Write \${${name}}.`,
        });
    }
    for (const field of definition.strings) {
      const [name] =
        /\$\{(?:workspaceFolder|workspaceFolderBasename|userHome|input:[\w.-]{1,200})\}/.exec(
          field.string ?? '',
        ) ?? [];
      if (name)
        report({
          at: field.at,
          message: `only VS Code and Cursor fill in ${name}, so other assistants start the server without its value`,
          hint: name.includes('workspace')
            ? 'Use a path relative to the project.'
            : 'Use an environment variable.',
        });
    }
    const unset =
      layout === 'project'
        ? /\$\{(?:CLAUDE_PLUGIN_ROOT|CLAUDE_PROJECT_DIR|user_config\.\w{1,200})\}/
        : /\$\{(?:CLAUDE_PLUGIN_ROOT|user_config\.\w{1,200})\}/;
    for (const field of layout === 'plugin' ? [] : definition.strings) {
      const [name] = unset.exec(field.string ?? '') ?? [];
      if (name)
        report({
          at: field.at,
          message: `${name} is not expanded outside a plugin`,
          hint: name.includes('.') ? 'Use an environment variable.' : 'Use a path relative to the project.',
        });
    }
  },
});

const timeout = defineRule({
  id: 'mcp/timeout-unit',
  severity: 'warning',
  summary: "A server's timeout is in milliseconds.",
  why: 'One under 1000 is ignored.',
  example: () => server({ command: 'search-server', timeout: 30 }),
  server({ definition }, report) {
    const field = definition.get('timeout');
    if (typeof field.value !== 'number' || field.value >= 1000 || field.value <= 0) return;
    report({
      at: field.at,
      message: `the timeout is in milliseconds, and ${field.value} is ignored`,
      hint: `Did you mean ${Math.max(1, field.value) * 1000}?`,
    });
  },
});

const reservedName = defineRule({
  id: 'mcp/reserved-name',
  severity: 'warning',
  summary: "A server's name is not one that Claude Code keeps for itself.",
  why: 'Such a server is skipped.',
  example: () => aixServer({ name: 'workspace', command: 'search-server' }),
  server({ name, definition, layout }, report) {
    if (!RESERVED_SERVER_NAMES.includes(name)) return;
    report({
      at: layout === 'aix' ? definition.get('name').at : definition.keyAt,
      message: `the name ${quote(name)} is reserved by Claude Code`,
      hint: 'Rename the server.',
    });
  },
});

const relativePath = defineRule({
  id: 'mcp/relative-path',
  severity: 'warning',
  summary: "A plugin's server finds its files through ${CLAUDE_PLUGIN_ROOT}.",
  why: "Servers start in the user's project, not in the plugin.",
  example: () =>
    plugin(
      {},
      { ...server({ command: 'node', args: ['server/index.js'] }), 'server/index.js': '// The server.\n' },
    ),
  server({ definition, plugin: owner }, report, { tree }) {
    const fields = argvOf(definition);
    // With the root among its words, the server is told where to look.
    if (
      !owner ||
      definition.get('cwd').exists ||
      fields.some((field) => field.string?.includes('CLAUDE_PLUGIN_ROOT'))
    )
      return;
    const field = fields.find(
      ({ string: text = '' }) =>
        /[./]/.test(text) && !text.startsWith('/') && tree.isFile(join(owner.directory, text)),
    );
    if (field?.string === undefined) return;
    report({
      at: field.at,
      message: `${quote(field.string)} is looked up in the user's project, not in the plugin`,
      hint: `Write "\${CLAUDE_PLUGIN_ROOT}/${join(field.string)}".`,
    });
  },
});

/** The agent loads whatever its own servers hold, so a fault in one is a warning. */
function withInlineServers(rule: Rule): Rule {
  return {
    ...rule,
    agent(agent, report, context) {
      for (const each of inlineServers(agent))
        rule.server?.(
          each,
          (problem) => report({ ...problem, severity: problem.severity ?? 'warning' }),
          context,
        );
    },
  };
}

export const mcpRules = [
  relativePath,
  invalidField,
  unknownKey,
  wrapper,
  noTarget,
  both,
  badUrl,
  variableHost,
  commandLine,
  variable,
  timeout,
  reservedName,
].map(withInlineServers);
