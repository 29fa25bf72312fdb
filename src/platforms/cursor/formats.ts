// What Cursor's documentation and published schemas demand of its files.
import { type NativeFormat, SYNTAXES } from '../../catalog/native.js';
import { parseFrontmatter } from '../../formats/frontmatter.js';
import { Body } from '../../formats/markdown.js';
import { misplacedServers, unlistedEvents } from '../faults/native-faults.js';
import { PART_KEYS, pathFaults, sourceFaults } from '../reading/declared-parts.js';

const EVENTS = [
  ...['sessionStart', 'preToolUse', 'postToolUse', 'postToolUseFailure', 'sessionEnd', 'stop', 'preCompact'],
  ...['subagentStart', 'subagentStop', 'beforeShellExecution', 'afterShellExecution', 'beforeMCPExecution'],
  ...['afterMCPExecution', 'beforeReadFile', 'afterFileEdit', 'beforeSubmitPrompt', 'afterAgentResponse'],
  ...['afterAgentThought', 'beforeTabFileRead', 'afterTabFileEdit', 'workspaceOpen'],
];

const JSON_FILE = {
  reader: 'cursor',
  noun: 'file',
  parse: SYNTAXES.jsonc,
  consequence: 'drops-file',
} as const;

export const AGENT: NativeFormat = {
  reader: 'cursor',
  noun: 'agent',
  // Nothing says that Cursor is strict, so a header that only lacks quotes passes.
  parse(file) {
    const { fields, problem, repair, bodyStart } = parseFrontmatter(file);
    const isRepaired = repair && !repair.isGuess;
    return { root: fields, problem: isRepaired ? undefined : problem, body: new Body(file.text, bodyStart) };
  },
  consequence: 'drops-file',
  shape: 'cursor.agent',
};

/** A command is plain Markdown. */
export const COMMAND: NativeFormat = {
  reader: 'cursor',
  noun: 'command',
  parse: (file) => ({ ...SYNTAXES.markdown(file), problem: undefined }),
  consequence: 'drops-file',
};

export const HOOKS: NativeFormat = {
  ...JSON_FILE,
  shape: 'cursor.hooks',
  faults: ({ root }) => unlistedEvents(root.get('hooks'), EVENTS),
};

export const SERVERS: NativeFormat = {
  ...JSON_FILE,
  shape: 'cursor.servers',
  faults: ({ root }) => misplacedServers(root, 'mcpServers'),
};

export const PLUGIN: NativeFormat = {
  ...JSON_FILE,
  noun: 'plugin',
  parse: SYNTAXES.json,
  shape: 'cursor.plugin',
  faults: ({ root, directory }, { tree }) => pathFaults(tree, directory, root, [...PART_KEYS, 'rules']),
};

export const MARKETPLACE: NativeFormat = {
  ...JSON_FILE,
  noun: 'marketplace',
  parse: SYNTAXES.json,
  shape: 'cursor.marketplace',
  faults: ({ root, directory }, { tree }) => sourceFaults(tree, directory, root),
};
