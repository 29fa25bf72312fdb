// Copilot's and VS Code's names for tools, past and present, and what each lets an agent do.
import { own } from '../../base/collections.js';

const GRANTS: [string, string[]][] = [
  ['read view readfile', ['Read']],
  ['search codebase', ['Grep', 'Glob']],
  ['grep textsearch', ['Grep']],
  ['glob filesearch listdirectory', ['Glob']],
  ['edit', ['Edit', 'Write']],
  ['editfiles multiedit', ['Edit']],
  ['write create createfile', ['Write']],
  ['editnotebook notebookedit', ['NotebookEdit']],
  ['execute shell bash powershell runcommands runinterminal terminalcommand', ['Bash']],
  ['web', ['WebFetch', 'WebSearch']],
  ['fetch webfetch web_fetch', ['WebFetch']],
  ['websearch web_search', ['WebSearch']],
  ['todo todos todowrite', ['TodoWrite']],
  ['agent custom-agent task runsubagent', ['Agent']],
  ['askquestions ask_user', ['AskUserQuestion']],
  ['skill', ['Skill']],
];
const TOOLS = Object.fromEntries(
  GRANTS.flatMap(([names, tools]) => names.split(' ').map((name) => [name, tools])),
);
/** `edit/editFiles` is one tool of a built-in set. Any other prefix is a server. */
const SETS = /^(?:read|search|edit|execute|web|agent|vscode|browser|runCommands|runTasks|runNotebooks|new)$/;

export function toolsOf(name: string): string[] | undefined {
  const [, prefix, tool = name] = /^([^/]+)\/(.+)$/.exec(name) ?? [];
  if (prefix === undefined || SETS.test(prefix))
    return own(TOOLS, (tool === '*' ? (prefix ?? '') : tool).toLowerCase());
  return /^[\w-]+\/(?:[\w-]+|\*)$/.test(name) ? [`mcp__${prefix}__${tool}`] : undefined;
}
