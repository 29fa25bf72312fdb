import path from 'node:path';
import type { Adapted, Call, Json } from '../spec.js';
import { TOOLS } from './tools.js';

export const isObject = (value: unknown): value is Json =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
export const objectOf = (value: unknown): Json => (isObject(value) ? value : {});
export const textOf = (value: unknown) => (typeof value === 'string' ? value : undefined);

export function parsed(value: unknown): unknown {
  try {
    return typeof value === 'string' ? JSON.parse(value) : value;
  } catch {
    return value;
  }
}

function renamed(input: Json, keys: Record<string, string>): Json {
  const names = new Map(Object.entries(keys));
  return Object.fromEntries(Object.entries(input).map(([key, value]) => [names.get(key) ?? key, value]));
}

/** One call for each file of a patch. To delete a file, or to move it away, is to write nothing to it. */
function patchCalls(patch: string, isDone: boolean): Call[] {
  const files: { action: string; file: string; target?: string; before: string[]; after: string[] }[] = [];
  for (const line of patch.split(/\r?\n/)) {
    const [, action, file] =
      /^\*\*\* (Add File|Update File|Delete File|Move to):(.+)/s.exec(line.trim()) ?? [];
    const last = files.at(-1);
    // In an update, a line that starts with a space may be the file's own text, so it counts as both.
    if (last && /^[ -]/.test(line)) last.before.push(line.slice(1));
    if (last && /^[ +]/.test(line)) last.after.push(line.slice(1));
    if (!action || !file) continue;
    if (action !== 'Move to') files.push({ action, file: file.trim(), before: [], after: [] });
    else if (last) last.target = file.trim();
  }
  if (files.length === 0) throw new Error('the patch names no file');
  const write = (file: string, content: string) => ({
    names: ['Write'],
    input: { file_path: file, content },
  });
  return files.flatMap(({ action, file, target, before, after }): Call[] => {
    const content = after.map((line) => `${line}\n`).join('');
    const removal = isDone ? [] : [write(file, '')];
    if (action === 'Add File') return [write(file, content)];
    if (action === 'Delete File') return removal;
    const input = { file_path: file, old_string: before.join('\n'), new_string: after.join('\n') };
    const edit = { names: ['Edit'], input };
    if (target === undefined) return [edit];
    return [...(isDone ? [] : [edit]), ...removal, write(target, content)];
  });
}

/** Copilot CLI and OpenCode join a server's name to its tool's with a character that either may hold. */
function namesOfUnknownTool(platform: Adapted, name: string, payload: Json): string[] {
  const { server_name: server, tool_name: tool } = objectOf(payload.mcp_context);
  if (typeof server === 'string' && typeof tool === 'string') return [`mcp__${server}__${tool}`];
  if (name.startsWith('mcp__')) return [name];
  if (platform === 'cursor') return [name.replace(/^MCP:/, 'mcp__unknown__')];
  if (platform !== 'copilot' && platform !== 'opencode') return [name];
  const joints = [...name.matchAll(platform === 'copilot' ? /-/g : /_/g)];
  return [...joints.map(({ index }) => `mcp__${name.slice(0, index)}__${name.slice(index + 1)}`), name];
}

function translatedCalls(platform: Adapted, event: string, payload: Json): Call[] {
  const own = textOf(payload.tool_name);
  if (!own) throw new Error('the assistant named no tool');
  const given = parsed(payload.tool_input);
  const fields = objectOf(given);
  const tool = Object.hasOwn(TOOLS[platform], own) ? TOOLS[platform][own] : undefined;
  if (!tool)
    return [{ names: namesOfUnknownTool(platform, own, payload), input: fields, restore: (input) => input }];

  const [name, keys = {}] = tool;
  const patch = textOf(given) ?? textOf(fields.command ?? fields.patchText ?? fields.input ?? fields.patch);
  if (own === 'apply_patch' || (name === 'Edit' && patch?.includes('*** Begin Patch')))
    return patchCalls(patch ?? '', event === 'PostToolUse');
  if (own === 'read_many_files')
    return [fields.include].flat().map((file) => ({ names: [name], input: { file_path: file } }));
  if (own === 'web_fetch' && fields.url === undefined) {
    const urls = textOf(fields.prompt)?.match(/https?:\/\/\S+/g) ?? [''];
    return urls.map((url) => ({ names: [name], input: { ...fields, url } }));
  }

  const input = renamed(fields, keys);
  const back = Object.entries(keys).flatMap(([from, to]) => (to in fields ? [] : [[to, from] as const]));
  const restore = (updated: Json) => renamed(updated, Object.fromEntries(back));
  // Cursor has one tool for both.
  if (platform === 'cursor' && own === 'Write')
    return [{ names: 'old_string' in input ? ['Edit', 'Write'] : ['Write', 'Edit'], input, restore }];
  return [{ names: [name], input, restore }];
}

/** The assistant's use of a tool, as the calls that Claude Code would have made. Its paths are absolute. */
export function callsOf(platform: Adapted, event: string, payload: Json, cwd: string): Call[] {
  return translatedCalls(platform, event, payload).map((call) => {
    const file = textOf(call.input.file_path);
    if (file === undefined || !['Read', 'Write', 'Edit'].includes(call.names[0] ?? '')) return call;
    return { ...call, input: { ...call.input, file_path: path.resolve(cwd, file) } };
  });
}

export function toolResponse(payload: Json, name: string, input: Json): unknown {
  const response = payload.tool_response ?? payload.tool_result ?? payload.tool_output;
  const { llmContent, text_result_for_llm: result } = objectOf(response);
  const text = textOf(llmContent ?? result ?? response);
  if (name === 'Bash') return { stdout: text ?? '', stderr: '', interrupted: false };
  if (name === 'Write' || name === 'Edit') return { filePath: input.file_path, success: true };
  return text ?? response;
}

/** The assistant's payload, with the fields that Claude Code names otherwise. */
export function claudePayload(event: string, payload: Json, cwd: string): Json {
  const result: Json = { ...payload, hook_event_name: event, cwd };
  result.session_id ??= payload.conversation_id ?? '';
  result.transcript_path ??= '';
  if (event === 'SessionStart' && (payload.source ?? 'new') === 'new') result.source = 'startup';
  // Gemini CLI puts what SessionStart hooks said before the first prompt.
  if (typeof payload.prompt === 'string')
    result.prompt = payload.prompt.replace(/^<hook_context>.*?<\/hook_context>\s*/s, '');
  if (event === 'PostToolUseFailure') result.error ??= payload.error_message;
  if (event.startsWith('Subagent')) result.agent_type ??= payload.subagent_type ?? payload.agent_name;
  if (event.endsWith('Stop')) {
    result.stop_hook_active ??= Number(payload.loop_count) > 0;
    result.last_assistant_message ??= payload.prompt_response;
  }
  return result;
}
