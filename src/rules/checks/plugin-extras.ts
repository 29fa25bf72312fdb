// A plugin's monitors, workflows and settings, and the files that lie where Claude Code does not look.
import { join, parentOf } from '../../base/paths.js';
import { quote } from '../../base/phrases.js';
import type { Catalog, Plugin } from '../../catalog/model.js';
import { readText } from '../../catalog/read.js';
import type { Field } from '../../formats/field.js';
import { formatJson, parseJson } from '../../formats/json.js';
import { checkShape } from '../../formats/shape.js';
import { MONITORS_FILE } from '../../platforms/claude/plugin-facts.js';
import { componentPath, declared, monitorFiles } from '../../platforms/claude/read-plugin.js';
import type { Tree } from '../../tree/tree.js';
import { plugin } from '../examples.js';
import { repeatedMonitors } from '../plugin-fields.js';
import { defineRule } from '../rule.js';
import { reportInvalid } from '../shapes.js';

const badMonitors = defineRule({
  id: 'plugin/invalid-monitors',
  severity: 'error',
  summary: 'A monitors file is a list, and each monitor has a name of its own, a command and a description.',
  why: 'One invalid value or unknown key, and none of the monitors starts.',
  example: () => plugin({}, { [MONITORS_FILE]: formatJson([{ name: 'log', command: 'tail -F error.log' }]) }),
  plugin(subject, report, { catalog }) {
    for (const root of monitorFiles(catalog, subject)) {
      reportInvalid(checkShape('monitors', root), report);
      for (const problem of repeatedMonitors(root))
        report({ ...problem, consequences: { claude: 'drops-file' }, noun: "plugin's monitors" });
    }
  },
});

/** Where the first statement of a script starts. */
function firstStatement(text: string): number {
  const filler = /\s+|\/\/.*|#!.*|\/\*[^]*?\*\//y;
  let start = 0;
  while (filler.test(text)) start = filler.lastIndex;
  return start;
}

const badWorkflow = defineRule({
  id: 'plugin/invalid-workflow',
  severity: 'warning',
  summary: 'A workflow starts with `export const meta`.',
  why: 'Claude Code skips any other script in workflows/.',
  example: () => plugin({}, { 'workflows/audit.js': 'return 1;\n' }),
  plugin(subject, report, { tree }) {
    const fields = declared(subject, 'workflows');
    const places =
      fields.length > 0
        ? fields.flatMap((field) => componentPath(subject, field) ?? [])
        : [join(subject.directory, 'workflows')];
    const paths = places.flatMap((place) =>
      tree.files(place).filter((path) => path === place || parentOf(path) === place),
    );
    for (const path of paths.filter((each) => each.endsWith('.js'))) {
      const file = readText(tree, path);
      const start = firstStatement(file.text);
      // A file past the size limit reads as empty, and an empty one holds no workflow to lose.
      if (file.text === '' || /^export\s+const\s+meta\s*=/.test(file.text.slice(start))) continue;
      report({
        at: file.at(start),
        message: 'the first statement is not `export const meta`',
        hint: 'Start with `export const meta = { name: …, description: … }`. If this is not a workflow, move it out of the folder.',
        consequences: { claude: 'drops-file' },
        noun: 'workflow',
      });
    }
  },
});

/** What people expect a plugin's settings to carry, and where it belongs. */
const NOT_PLUGIN_SETTINGS = {
  hooks: 'Move them to hooks/hooks.json.',
  mcpServers: 'Move them to .mcp.json.',
  lspServers: 'Move them to .lsp.json.',
};

const badSettings = defineRule({
  id: 'plugin/ignored-settings',
  severity: 'warning',
  summary: "A plugin's settings.json is strict JSON, and contains no hooks or servers.",
  why: 'The plugin loads without them.',
  example: () => plugin({}, { 'settings.json': formatJson({ hooks: { Stop: [] } }) }),
  plugin(subject, report, { tree, catalog }) {
    const path = join(subject.directory, 'settings.json');
    // A file that the catalog holds already is read as something else: hooks that the manifest names, say.
    const document =
      tree.isFile(path) && !catalog.documents.has(path) ? parseJson(readText(tree, path)) : undefined;
    if (document?.problem && !document.problem.overLimit) {
      const { offset, message, hint } = document.problem;
      report({
        at: document.file.at(offset, offset + 1),
        message: `invalid JSON: ${message}`,
        hint,
        consequences: { claude: 'ignores' },
        noun: "plugin's settings",
      });
    }
    for (const settings of [...(document ? [document.root] : []), ...declared(subject, 'settings')]) {
      for (const [key, hint] of Object.entries(NOT_PLUGIN_SETTINGS)) {
        if (settings.get(key).members.length === 0) continue;
        report({
          at: settings.get(key).keyAt,
          message: `${quote(key)} is not a setting of a plugin`,
          hint,
          consequences: { claude: 'ignores' },
        });
      }
    }
  },
});

const holds = (root: Field, ...keys: string[]): boolean =>
  [...root.members, ...root.items].some((child) => keys.some((key) => child.get(key).exists));

interface Misplacement {
  /** The field of the manifest that could name it. */
  key: string;
  proper: string;
  slips: string[];
  /** For a JSON file, whether its content is of this kind. */
  fits?: (root: Field) => boolean;
}

const MISPLACEMENTS: Misplacement[] = [
  {
    key: 'mcpServers',
    proper: '.mcp.json',
    slips: ['mcp.json', '.claude-plugin/mcp.json'],
    fits: (root) => holds(root.get('mcpServers').isMap ? root.get('mcpServers') : root, 'command', 'url'),
  },
  {
    key: 'lspServers',
    proper: '.lsp.json',
    slips: ['lsp.json', '.claude-plugin/lsp.json', '.claude-plugin/.lsp.json'],
    fits: (root) => holds(root, 'extensionToLanguage'),
  },
  {
    key: 'hooks',
    proper: 'hooks/hooks.json',
    slips: ['hooks.json', '.hooks.json', '.claude-plugin/hooks.json', 'hooks/hook.json', 'hook/hooks.json'],
    // Other assistants spell their events with a small first letter.
    fits: (root) =>
      [...root.get('hooks').members, ...root.members].some(
        (event) => /^[A-Z]/.test(event.key) && holds(event, 'hooks'),
      ),
  },
  {
    key: 'monitors',
    proper: MONITORS_FILE,
    slips: ['monitors.json', '.claude-plugin/monitors.json'],
    fits: (root) => holds(root, 'command'),
  },
  { key: 'commands', proper: 'commands', slips: ['command'] },
  { key: 'agents', proper: 'agents', slips: ['agent', 'subagents'] },
  { key: 'skills', proper: 'skills', slips: ['skill'] },
  {
    key: 'outputStyles',
    proper: 'output-styles',
    slips: ['outputStyles', 'output_styles', 'output-style', '.claude-plugin/output-styles'],
  },
];

/** Beside one of these, a file in another place may be meant for another assistant. */
const OTHER_MANIFESTS = [
  'plugin.json',
  '.plugin',
  '.cursor-plugin',
  '.codex-plugin',
  '.github/plugin',
  'gemini-extension.json',
  'opencode.json',
];

function firstPrompt(tree: Tree, folder: string): string | undefined {
  return tree
    .files(folder)
    .filter((path) => parentOf(path) === folder || path.endsWith('/SKILL.md'))
    .find((path) => /(?<!README)\.md$/.test(path) && readText(tree, path).text.startsWith('---'));
}

function misplacedIn(
  subject: Plugin,
  { tree, natives, documents }: Catalog,
): { path: string; slip: string; proper: string }[] {
  const at = (path: string): string => join(subject.directory, path);
  const exists = (path: string): boolean => tree.isFile(at(path)) || tree.isDirectory(at(path));
  const found = MISPLACEMENTS.filter(
    ({ key, proper }) => !exists(proper) && declared(subject, key).length === 0,
  ).flatMap((kind) =>
    kind.slips.filter(exists).flatMap((slip) => {
      const isFit = !documents.has(at(slip)) && kind.fits?.(parseJson(readText(tree, at(slip))).root);
      const path = kind.fits ? (isFit ? at(slip) : undefined) : firstPrompt(tree, at(slip));
      return path === undefined ? [] : [{ path, slip, proper: kind.proper }];
    }),
  );
  return found.filter(
    ({ path, slip }) =>
      slip.startsWith('.claude-plugin/') ||
      !(OTHER_MANIFESTS.some(exists) || natives.some((native) => native.path === path)),
  );
}

const unreadFile = defineRule({
  id: 'plugin/unread-file',
  severity: 'warning',
  summary: "A plugin's servers, hooks and folders have the names that Claude Code looks for.",
  why: 'It never reads mcp.json, a hooks.json at the root or command/, and says nothing. A plugin that has the proper file too, or a manifest for another assistant, is left alone.',
  example: () =>
    plugin({}, { 'mcp.json': formatJson({ mcpServers: { search: { command: 'search-server' } } }) }),
  plugin(subject, report, { catalog }) {
    for (const { path, slip, proper } of misplacedIn(subject, catalog)) {
      report({
        at: { path },
        message: `Claude Code never reads ${quote(slip)} in a plugin`,
        hint: `Rename it to ${join(subject.directory, proper)}.`,
      });
    }
  },
});

export const pluginExtraRules = [badMonitors, badWorkflow, badSettings, unreadFile];
