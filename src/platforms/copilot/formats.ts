// What Copilot CLI and VS Code demand of their files.
import { baseName, parentOf } from '../../base/paths.js';
import { quote } from '../../base/phrases.js';
import { type Fault, type NativeFormat, type Parsed, SYNTAXES } from '../../catalog/native.js';
import type { Field } from '../../formats/field.js';
import { parseFrontmatter } from '../../formats/frontmatter.js';
import { Body } from '../../formats/markdown.js';
import type { TextFile } from '../../formats/text.js';
import { misplacedServers, valueFaults, unlistedEvents } from '../faults/native-faults.js';
import { PART_KEYS, pathFaults, sourceFaults } from '../reading/declared-parts.js';

const EVENTS = [
  ...['sessionStart', 'preToolUse', 'postToolUse', 'postToolUseFailure', 'preMcpToolCall', 'sessionEnd'],
  ...['userPromptSubmitted', 'userPromptTransformed', 'postResult', 'prePRDescription', 'errorOccurred'],
  ...['agentStop', 'subagentStart', 'subagentStop', 'preCompact', 'permissionRequest', 'notification'],
  ...['SessionStart', 'SessionEnd', 'UserPromptSubmit', 'PreToolUse', 'PostToolUse', 'PostToolUseFailure'],
  ...[
    'Stop',
    'SubagentStart',
    'SubagentStop',
    'PreCompact',
    'PermissionRequest',
    'Notification',
    'ErrorOccurred',
  ],
];

/** A file for several hosts gives an event under another's name too, beside the one that Copilot CLI takes. */
const TWINS = { agentStop: 'stop', userPromptSubmitted: 'userPromptSubmit' };

function parseAgent(file: TextFile): Parsed {
  const { fields, header, problem, duplicates, bodyStart } = parseFrontmatter(file);
  const body = new Body(file.text, bodyStart);
  const [twice] = duplicates;
  if (twice && !problem) {
    const message = `the key ${quote(twice.key)} is repeated`;
    return { root: fields, body, problem: { message, hint: 'Keep one of them.', offset: twice.start } };
  }
  // Without a header, only the suffix and the folder together show that a document is meant as an agent.
  const isMeant = header ?? (file.path.endsWith('.agent.md') && baseName(parentOf(file.path)) === 'agents');
  return { root: isMeant ? fields : fields.holding(undefined), problem, body };
}

export const AGENT: NativeFormat = {
  reader: 'copilot',
  noun: 'agent',
  parse: parseAgent,
  consequence: 'drops-file',
  shape: 'copilot.agent',
  faults: ({ root, file }) =>
    root.exists || baseName(parentOf(file.path)) !== 'agents'
      ? []
      : [
          {
            kind: 'never-read',
            at: file.at(0),
            message: 'there is no frontmatter',
            hint: 'Add frontmatter with a description, or move the file if it is not an agent.',
            consequence: 'drops-file',
          },
        ],
};

/** A plugin's commands are Claude Code's, and need no field. */
export const COMMAND: NativeFormat = {
  reader: 'copilot',
  noun: 'command',
  parse: (file) => ({ ...SYNTAXES.markdown(file), problem: undefined }),
  consequence: 'drops-file',
};

export const PROMPT: NativeFormat = {
  reader: 'vscode',
  noun: 'prompt',
  parse: (file) => SYNTAXES.markdown(file),
  consequence: 'ignores',
  shape: 'copilot.prompt',
};

function handlerFaults(handler: Field): Fault[] {
  const effect = { consequence: 'drops-entry', noun: 'hook' } as const;
  const faults = valueFaults('copilot.hook', handler, effect);
  const type = handler.get('type').string ?? 'command';
  const keys = { http: ['url'], prompt: ['prompt'] }[type] ?? ['bash', 'command', 'powershell', 'exec'];
  // VS Code takes a command for each system.
  if (faults.length > 0 || [...keys, 'linux', 'osx', 'windows'].some((key) => handler.get(key).exists))
    return faults;
  const [key = ''] = keys;
  const hint = `Add "${key}" here.`;
  return [
    { kind: 'invalid-field', at: handler.keyAt, message: 'the hook has nothing to run', hint, ...effect },
  ];
}

export const HOOKS: NativeFormat = {
  reader: 'copilot',
  noun: 'file',
  parse: SYNTAXES.json,
  consequence: 'drops-file',
  shape: 'copilot.hooks',
  faults({ root }) {
    const events = root.get('hooks');
    const handlers = events.members
      .flatMap(({ items }) => items)
      .flatMap((entry) => (Array.isArray(entry.get('hooks').value) ? entry.get('hooks').items : entry));
    const unlisted = events.members
      .filter(({ key, value }) => EVENTS.includes(key) && !Array.isArray(value))
      .map(({ key, keyAt }): Fault => ({
        kind: 'invalid-field',
        at: keyAt,
        message: `${quote(key)} must be a list`,
        hint: 'Put its hooks in [ ].',
        consequence: 'drops-entry',
        noun: 'event',
      }));
    const twins = Object.entries(TWINS).flatMap(([own, twin]) => (events.get(own).exists ? twin : []));
    return [
      ...unlistedEvents(events, [...EVENTS, ...twins]),
      ...unlisted,
      ...handlers.flatMap(handlerFaults),
    ];
  },
};

export const SERVERS: NativeFormat = {
  reader: 'copilot',
  noun: 'file',
  parse: SYNTAXES.json,
  consequence: 'drops-file',
  faults({ root }) {
    const misplaced = misplacedServers(root, 'mcpServers');
    if (misplaced.length > 0) return misplaced;
    const servers = root.get('mcpServers').exists
      ? root.get('mcpServers').members
      : root.members.filter(({ isMap }) => isMap);
    return servers.flatMap((server) =>
      valueFaults('copilot.server', server, { consequence: 'drops-entry', noun: 'server' }),
    );
  },
};

/** For .github/mcp.json beside a .mcp.json. */
export const HIDDEN_SERVERS: NativeFormat = {
  ...SERVERS,
  consequence: 'ignores',
  faults: ({ file }) => [
    {
      kind: 'never-read',
      at: file.at(0),
      message: '.mcp.json takes the place of this file',
      hint: 'Move these servers into .mcp.json.',
      consequence: 'ignores',
    },
  ],
};

export const EDITOR_SERVERS: NativeFormat = {
  reader: 'vscode',
  noun: 'file',
  parse: SYNTAXES.jsonc,
  consequence: 'drops-file',
  shape: 'copilot.vscode-servers',
  faults: ({ root }) => misplacedServers(root, 'servers'),
};

export const PLUGIN: NativeFormat = {
  reader: 'copilot',
  noun: 'plugin',
  parse: SYNTAXES.json,
  consequence: 'drops-file',
  shape: 'copilot.plugin',
  faults: ({ root, directory }, { tree }) => pathFaults(tree, directory, root, PART_KEYS, ['skills']),
};

export const MARKETPLACE: NativeFormat = {
  reader: 'copilot',
  noun: 'marketplace',
  parse: SYNTAXES.json,
  consequence: 'drops-file',
  shape: 'copilot.marketplace',
  faults: ({ root, directory }, { tree }) => sourceFaults(tree, directory, root),
};
