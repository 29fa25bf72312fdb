// Gemini CLI's commands, agents and servers, in the model's vocabulary.
import { own } from '../../base/collections.js';
import type { ConvertedPrompt, Gap } from '../../catalog/conversion.js';
import type { Field } from '../../formats/field.js';
import {
  type Converter,
  filterGaps,
  omit,
  otherFields,
  pick,
  plainPrompt,
  plainServer,
  respell,
  withBraces,
  withoutShell,
  withTools,
} from '../reading/conversion.js';
import { SETTINGS, TOOL_NAMES } from './facts.js';

const TOOLS: Record<string, string[]> = {
  ...Object.fromEntries(Object.entries(TOOL_NAMES).map(([tool, name]) => [name, [tool]])),
  read_many_files: ['Read'],
  search_file_content: ['Grep'],
  ask_user: ['AskUserQuestion'],
  complete_task: [],
};
const FILTERS = ['includeTools', 'excludeTools'];

function toolsOf(name: string): string[] | undefined {
  const [, server, tool = ''] = /^mcp_([^_*]+)_(.+)$/.exec(name) ?? [];
  return server ? [`mcp__${server}__${tool}`] : own(TOOLS, name);
}

/** Where the braces that open at `start` are closed, or -1. */
function closing(text: string, start: number): number {
  for (let at = start, depth = 0; at < text.length; at++)
    if ((depth += text[at] === '{' ? 1 : text[at] === '}' ? -1 : 0) === 0) return at;
  return -1;
}

function template(field: Field, gaps: Gap[]): string {
  const text = field.string ?? '';
  const triggers = /[!@]\{/g;
  let [body, done] = ['', 0];
  for (let match = triggers.exec(text); match; match = triggers.exec(text)) {
    const end = closing(text, match.index + 1);
    if (end === -1) break;
    const inner = text.slice(match.index + 2, end).trim();
    body += withoutShell(text.slice(done, match.index), field, gaps);
    // Claude Code acts on "!" and "@" only after a space.
    if (/\S$/.test(body)) body += ' ';
    if (match[0] === '@{') body += `@${/^[./~{]/.test(inner) ? '' : './'}${inner}`;
    else {
      body += /[`\n]/.test(inner) ? `\n\`\`\`!\n${inner}\n\`\`\`\n` : `!\`${inner}\``;
      if (inner.includes('{{args}}'))
        gaps.push({ predicate: 'will not quote the arguments that go into the inline shell', field });
    }
    done = triggers.lastIndex = end + 1;
  }
  return (body + withoutShell(text.slice(done), field, gaps)).replaceAll('{{args}}', () => '$ARGUMENTS');
}

function agent(root: Field, body: string): ConvertedPrompt {
  if (!root.isMap || root.members.some(({ key }) => key.startsWith('agent_card_'))) {
    const gap = { predicate: 'cannot call a remote agent, so it is left out', field: root, isFatal: true };
    return { fields: pick(root, ['name', 'description']), body, gaps: [gap] };
  }
  const plain = plainPrompt(root, body, ['temperature'], ['kind', 'display_name', 'tools', 'max_turns']);
  plain.fields.maxTurns = root.get('max_turns').value;
  const tools = root.get('tools');
  const names = tools.strings.map(({ string = '' }) => string);
  return !tools.exists || names.includes('*') ? plain : withTools(plain, tools, names, toolsOf);
}

export const converter: Converter = {
  homes: { agent: '.gemini/agents/*.md', command: '.gemini/commands/*.toml' },
  config: SETTINGS.path,
  agent,

  command(root) {
    const gaps = otherFields(root, ['name', 'description', 'prompt']);
    return {
      fields: pick(root, ['description']),
      body: template(root.get('prompt'), gaps),
      gaps,
      isUserOnly: true,
    };
  },

  server(definition, site) {
    const url = definition.get('httpUrl').string;
    const { entry, gaps } = plainServer(definition, site, {
      changes: {
        ...pick(definition, ['timeout']),
        url,
        type: url
          ? 'http'
          : (definition.get('type').string ?? (definition.get('url').exists ? 'http' : undefined)),
      },
      handled: [...FILTERS, 'httpUrl', 'timeout'],
    });
    return {
      entry: respell(entry, withBraces),
      gaps: [...gaps, ...filterGaps(definition, FILTERS)],
      // An extension cannot waive the user's approval, and must not gain that in the settings.
      own: site.plugin
        ? respell(omit(definition, ['trust']), (text) => text.replaceAll('${workspacePath}', '.'))
        : omit(definition, []),
    };
  },
};
