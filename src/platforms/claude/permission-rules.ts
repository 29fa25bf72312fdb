// Which permission rules Claude Code skips, and which it keeps though they match nothing.
import { own } from '../../base/collections.js';
import { closest } from '../../base/phrases.js';
import { TOOLS } from './facts.js';

export interface RuleFault {
  /** Follows the rule, as the rest of a sentence. */
  message: string;
  hint: string;
  /** The rule that does what this one was meant to. */
  meant?: string;
}

const FILE_TOOLS = ['Read', 'Edit', 'Write', 'Glob', 'NotebookRead', 'NotebookEdit'];
/** A path is looked up only in the rules of Read and Edit, which stand for these tools too. */
const STANDS_FOR = { Write: 'Edit', MultiEdit: 'Edit', NotebookEdit: 'Edit', Glob: 'Read' };
const FORM = 'Write Tool or Tool(pattern), one rule in each string.';

function parse(text: string): { tool: string; scope?: string } | undefined {
  const [, tool, scope] = /^([^()]*)(?:\(([^]*)\))?$/.exec(text) ?? [];
  const isEscaped = /(?<!\\)(?:\\\\)*\\$/.test(scope?.slice(-200) ?? '');
  return tool === undefined || isEscaped ? undefined : { tool, scope };
}

function refusedScope(tool: string, scope: string): RuleFault | undefined {
  if (tool === 'Bash' && scope === ':*')
    return { message: 'has no command before ":*"', hint: `Name the command, or write "${tool}".` };
  if (FILE_TOOLS.includes(tool) && scope.includes(':*'))
    return { message: 'has ":*", which is for commands', hint: 'Match paths with "*" and "**".' };
  if (tool === 'WebSearch' && /[*?]/.test(scope))
    return { message: 'has a wildcard, which WebSearch does not take', hint: 'Write "WebSearch".' };
  if (tool === 'WebFetch' && (!scope.startsWith('domain:') || scope.includes('://')))
    return { message: 'does not name a domain', hint: 'Write WebFetch(domain:example.com), with no scheme.' };
  return undefined;
}

/** Why Claude Code skips a rule of the list "allow", "ask" or "deny". */
export function refusedRule(text: string, list: string): RuleFault | undefined {
  const rule = text.trim() === '' ? undefined : parse(text);
  if (!rule) return { message: 'is not a permission rule', hint: FORM };
  const { tool, scope } = rule;
  if (scope === '') return { message: 'has empty parentheses', hint: `Add a pattern, or write "${tool}".` };
  if (list === 'allow' && tool.includes('*') && !/^mcp__[^*]+?__/.test(tool))
    return {
      message: 'has a wildcard for the tool or server',
      hint: 'Name each tool, or write mcp__server__*.',
    };
  if (tool.startsWith('mcp__')) {
    const namesParameter = list !== 'allow' && /^mcp__.+__[^*]+$/.test(tool) && /^\w+:/.test(scope ?? '');
    return scope === undefined || namesParameter
      ? undefined
      : { message: 'has a pattern, which an MCP rule does not take', hint: 'Write mcp__server__tool.' };
  }
  if (/^\p{Ll}/u.test(tool) && !tool.includes('_')) {
    const meant = closest(tool, TOOLS);
    return { message: 'starts with a lowercase letter', hint: meant ? `Did you mean "${meant}"?` : FORM };
  }
  return scope === undefined || scope === '*' ? undefined : refusedScope(tool, scope);
}

/** Why a rule that Claude Code keeps matches nothing. */
export function idleRule(text: string, extraTools: string[]): RuleFault | undefined {
  const { tool = '', scope } = parse(text) ?? {};
  if (extraTools.includes(tool) || tool.startsWith('mcp__')) return undefined;
  const other = own(STANDS_FOR, tool);
  if (other && scope !== undefined && scope !== '*') {
    const meant = `${other}(${scope})`;
    return {
      message: `matches nothing: paths are checked against ${other} rules`,
      hint: `Write "${meant}".`,
      meant,
    };
  }
  if (/^(?:Read|Edit)$/.test(tool) && /^\/(?:Users|home|etc)\//.test(scope ?? '')) {
    const meant = `${tool}(/${scope ?? ''})`;
    return {
      message: 'names a path in the project: an absolute one starts with "//"',
      hint: `Write "${meant}".`,
      meant,
    };
  }
  if (tool === 'Bash' && /\*.*:\*$/.test(scope?.slice(0, 500) ?? ''))
    return {
      message: 'ends in ":*", so its other "*" is no wildcard',
      hint: 'Write " *" in place of ":*".',
    };
  if (TOOLS.includes(tool) || /^[\w*-]*\*[\w*-]*$/.test(tool.slice(0, 200))) return undefined;
  const meant = closest(tool, TOOLS);
  // Any other word may be a new tool.
  if (meant === undefined && /^[A-Z]\w*$/.test(tool)) return undefined;
  return { message: 'names no tool', hint: meant ? `Did you mean "${meant}"?` : FORM };
}
