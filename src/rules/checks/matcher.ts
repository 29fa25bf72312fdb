import { own } from '../../base/collections.js';
import { messageOf } from '../../base/errors.js';
import { closest, didYouMean, enumerate, quote } from '../../base/phrases.js';
import { groupsOf } from '../../catalog/hooks.js';
import type { HookSet } from '../../catalog/model.js';
import { mcpTool, unscopedServer } from '../../catalog/tools.js';
import type { Field } from '../../formats/field.js';
import { EVENTS_WITHOUT_MATCHER, MATCHER_VALUES, TOOL_EVENTS, TOOLS } from '../../platforms/claude/facts.js';
import { hook } from '../examples.js';
import { defineRule } from '../rule.js';

/** A matcher of only these characters is a list of exact names; any other is a regular expression. */
const EXACT = /^[\w ,|-]+$/;

function matchersOf(set: HookSet): { event: string; field: Field; text: string }[] {
  return groupsOf(set).flatMap(({ event, group }) => {
    const field = group.get('matcher');
    return field.string && field.string !== '*' && field.string !== '.*'
      ? [{ event, field, text: field.string }]
      : [];
  });
}

/** The pattern is compiled and never run: one from a repository could take any time to match. */
function syntaxError(pattern: string): string | undefined {
  try {
    new RegExp(pattern);
    return undefined;
  } catch (error) {
    return messageOf(error).split(': ').pop()?.toLowerCase();
  }
}

function neverMatches(
  event: string,
  name: string,
  extraTools: string[],
): { message: string; hint: string } | undefined {
  const values = own(MATCHER_VALUES, event);
  if (values && !values.includes(name)) {
    return {
      message: `${event} never has the value ${quote(name)}`,
      hint: didYouMean(name, values) ?? `Its values are ${enumerate(values)}.`,
    };
  }
  if (!TOOL_EVENTS.includes(event) || TOOLS.includes(name) || extraTools.includes(name)) return undefined;
  if (mcpTool(name)?.tool === '*')
    return {
      message: `${quote(name)} is compared exactly, and names no tool`,
      hint: `Write "${name.replace(/_+$/, '')}__.*".`,
    };
  const tool = mcpTool(name) ? undefined : closest(name, TOOLS);
  return tool === undefined
    ? undefined
    : { message: `no tool is named ${quote(name)}`, hint: `Did you mean "${tool}"?` };
}

const invalid = defineRule({
  id: 'hook/invalid-matcher',
  severity: 'error',
  summary: 'A matcher that is a regular expression compiles.',
  why: 'Otherwise the hook never fires.',
  example: () => hook({}, 'PreToolUse', 'Edit|(Write'),
  hooks(set, report) {
    for (const { event, field, text } of matchersOf(set)) {
      const error = EVENTS_WITHOUT_MATCHER.includes(event) ? undefined : syntaxError(text);
      if (error)
        report({
          at: field.at,
          message: `the matcher ${quote(text)} is not a regular expression: ${error}`,
          hint: 'Correct it. For "anything", write ".*".',
        });
    }
  },
});

const dead = defineRule({
  id: 'hook/dead-matcher',
  severity: 'warning',
  summary: 'A matcher can match.',
  why: 'It sees only the name of the tool, or the value of the event, and plain words are compared exactly.',
  example: () => hook({}, 'PreToolUse', 'Bash(git commit:*)'),
  hooks(set, report, { known }) {
    for (const { event, field, text } of matchersOf(set)) {
      const server = TOOL_EVENTS.includes(event) ? unscopedServer(text, set.plugin) : undefined;
      if (server)
        report({
          at: field.at,
          message: `the tools of this plugin's server are named ${server.proper}__…, so the hook never fires for them`,
          hint: `Write "${server.proper}" in place of "${server.written}".`,
        });
      const tool = /^(\w+)\((?:.*[^\w|?:()].*|[a-z]+)\)$/.exec(text.slice(0, 300))?.[1];
      if (tool && TOOLS.includes(tool) && TOOL_EVENTS.includes(event) && !syntaxError(text)) {
        report({
          at: field.at,
          message: `a matcher sees only the tool's name, so ${quote(text)} never matches`,
          hint: `Match "${tool}", and put the rule in the handler's "if".`,
        });
      }
      for (const name of EXACT.test(text) ? text.split(/[,|]/) : []) {
        const problem = name.trim() === '' ? undefined : neverMatches(event, name.trim(), known.tools ?? []);
        if (problem) report({ at: field.at, ...problem });
      }
    }
  },
});

const ignored = defineRule({
  id: 'hook/ignored-matcher',
  severity: 'warning',
  summary: 'Only an event that takes a matcher has one.',
  why: 'On the others the hook fires every time.',
  example: () => hook({}, 'Stop', 'Bash'),
  hooks(set, report) {
    for (const { event, field } of matchersOf(set)) {
      if (EVENTS_WITHOUT_MATCHER.includes(event))
        report({
          at: field.at,
          message: `${event} ignores matchers, so this hook always fires`,
          hint: 'Remove the matcher, and filter in the hook itself.',
        });
    }
  },
});

export const matcherRules = [invalid, dead, ignored];
