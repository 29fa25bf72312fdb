import os from 'node:os';
import path from 'node:path';
import type { Json } from '../spec.js';
import { textOf } from './payload.js';

/** The field that a matcher is compared with. Events that are not here, and are not about a tool, ignore it. */
export const MATCHED_FIELDS: Record<string, string> = {
  SessionStart: 'source',
  SessionEnd: 'reason',
  PreCompact: 'trigger',
  PostCompact: 'trigger',
  SubagentStart: 'agent_type',
  SubagentStop: 'agent_type',
  Notification: 'notification_type',
};

const escaped = (text: string) => text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');

/** Substitutions, here-documents, and words that run another command. */
const COMPLEX =
  /[$`(){}\\]|<<|(^|[;&|\n])\s*(if|for|while|until|case|!|time|timeout|nice|nohup|stdbuf|command|xargs)\s/;

function commandMatches(pattern: string, command: string): boolean {
  // Like Claude Code, run the hook when the command is too complex to take apart.
  if (COMPLEX.test(command)) return true;
  const [, prefix] = /^(.*)[: ]\*$/s.exec(pattern) ?? [];
  const body = (prefix ?? pattern).split('*').map(escaped).join('.*');
  const rule = new RegExp(`^${body}${prefix === undefined ? '' : '( .*)?'}$`, 's');
  const parts =
    command.replace(/[\d&]?[<>]+&?\s*[\w./-]+/g, '').match(/(?:"[^"]*"|'[^']*'|[^;&|\n])+/g) ?? [];
  return [command, ...parts, ...command.split(/&&|[;|\n]/).filter((part) => /[<>]/.test(part))].some(
    (part) => {
      const bare = part.trim().replace(/^(\w+=(?:"[^"]*"|'[^']*'|[^\s"'])*\s+)+/, '');
      return [bare, bare.replace(/["']/g, '').replace(/\s+/g, ' ')].some((form) => rule.test(form));
    },
  );
}

/** A pattern is a line of .gitignore, from the project, the home (`~/`) or the root (`//`). */
function pathMatches(pattern: string, file: string, project: string): boolean {
  const [, anchor = '', rest = ''] = /^(\/\/|~\/|\.?\/)?(.*?)\/?$/s.exec(pattern) ?? [];
  const base = anchor === '//' ? path.parse(file).root : anchor === '~/' ? os.homedir() : project;
  const wildcards: Record<string, string> = { '**/': '(.*/)?', '**': '.*', '*': '[^/]*', '?': '[^/]' };
  const body = rest.replace(
    /\*\*\/?|\[[^\]]+\]|./gs,
    (token) => wildcards[token] ?? (token.length > 1 ? token.replace('[!', '[^') : escaped(token)),
  );
  const start = anchor || rest.includes('/') ? '^' : '(^|/)';
  return new RegExp(`${start}${body}(/|$)`, 's').test(path.relative(base, file).replaceAll(path.sep, '/'));
}

/** Whether a hook's `if`, a permission rule, holds. Where that cannot be told, the hook runs. */
export function conditionHolds(rule: string, name: string, input: Json, project: string): boolean {
  const [, tool, pattern] = /^([^()]+)(?:\((.*)\))?$/s.exec(rule.trim()) ?? [];
  if (tool === undefined) return true;
  if (tool.startsWith('mcp__'))
    return `${name}__`.startsWith(tool.endsWith('*') ? tool.slice(0, -1) : `${tool}__`);
  if (tool.replace(/^Task$/, 'Agent') !== name) return false;
  if (!pattern || pattern === '*') return true;
  const [command, file] = [textOf(input.command), textOf(input.file_path)];
  if (name === 'Bash' && command !== undefined) return commandMatches(pattern, command);
  return file === undefined || pathMatches(pattern, file, project);
}
