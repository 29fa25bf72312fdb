import { spawn } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { Adapted, Call, Handler, Json, Outcome, Spec, Verdict } from '../spec.js';
import { conditionHolds, MATCHED_FIELDS } from './conditions.js';
import { callsOf, claudePayload, isObject, objectOf, parsed, textOf, toolResponse } from './payload.js';
import { DEFAULT_TIMEOUT, GUARD_EVENTS, matches, TOOL_EVENTS } from './tools.js';

function variablesOf(platform: Adapted, file: string, spec: Spec, cwd: string) {
  const state = process.env.XDG_STATE_HOME || path.join(os.homedir(), '.local/state');
  const data = path.join(state, 'aix/hooks', spec.name.replace(/[^\w-]/g, '-'));
  try {
    fs.mkdirSync(data, { recursive: true });
  } catch {
    // Few hooks keep data, and the others must run in a read-only home too.
  }
  return {
    CLAUDE_PLUGIN_ROOT: path.resolve(path.dirname(file), spec.root),
    CLAUDE_PLUGIN_DATA: data,
    CLAUDE_PROJECT_DIR:
      spec.project === undefined
        ? (process.env[`${platform.toUpperCase()}_PROJECT_DIR`] ?? cwd)
        : path.resolve(path.dirname(file), spec.project),
  };
}

function execute(handler: Handler, payload: Json, variables: Record<string, string>): Promise<Outcome> {
  // A path that a shell would interpret is left for the shell to take from the environment.
  const expand = (text: string) =>
    text.replace(/\$\{(CLAUDE_\w+)\}/g, (whole, name: string) => {
      const value = variables[name];
      return value !== undefined && (handler.args || /^[\w/.@+-]+$/.test(value)) ? value : whole;
    });
  const shell = handler.shell === 'powershell' ? 'pwsh' : handler.shell === 'bash' ? 'bash' : 'sh';
  const program = handler.args ? expand(handler.command) : shell;
  const args = handler.args?.map(expand) ?? ['-c', expand(handler.command)];
  const output = handler.async ? 'ignore' : 'pipe';

  return new Promise((resolve, reject) => {
    const child = spawn(program, args, {
      cwd: variables.CLAUDE_PROJECT_DIR,
      env: { ...process.env, ...variables },
      stdio: ['pipe', output, output],
      // A group of its own lets a timeout end what the hook started.
      detached: process.platform !== 'win32',
    });
    const outcome: Outcome = { code: null, stdout: '', stderr: '' };
    // A hook need not read its input.
    child.stdin?.on('error', () => undefined).end(`${JSON.stringify(payload)}\n`);
    child.stdout?.setEncoding('utf8').on('data', (text: string) => (outcome.stdout += text));
    child.stderr?.setEncoding('utf8').on('data', (text: string) => (outcome.stderr += text));

    let timer: NodeJS.Timeout | undefined;
    const finish = (last: Partial<Outcome> = {}) => {
      clearTimeout(timer);
      child.stdout?.destroy();
      child.stderr?.destroy();
      resolve({ ...outcome, ...last });
    };
    child.on('error', (error) => {
      clearTimeout(timer);
      if (handler.args) finish({ stderr: error.message });
      else reject(error);
    });
    if (handler.async) {
      child.on('spawn', () => finish({ code: 0 })).unref();
      return;
    }

    const seconds = handler.timeout ?? DEFAULT_TIMEOUT;
    const expire = () => {
      finish({ stdout: '', stderr: `timed out after ${seconds} s` });
      try {
        if (child.pid) process.kill(-child.pid, 'SIGKILL');
      } catch {
        child.kill('SIGKILL');
      }
    };
    timer = setTimeout(expire, Math.min(seconds * 1000, 2 ** 31 - 1));
    child.on('close', () => finish());
    // What a hook leaves running may hold its output open.
    child.on('exit', (code) => {
      outcome.code = code;
      clearTimeout(timer);
      timer = setTimeout(finish, 1000);
    });
  });
}

const joined = (old: string | undefined, text: string) => (old && old !== text ? `${old}\n${text}` : text);

/** Adds one hook's answer to the verdict, read as Claude Code reads it. */
function record(verdict: Verdict, name: string, event: string, outcome: Outcome, call?: Call): void {
  const { code, stdout, stderr } = outcome;
  const json = parsed(stdout.trim());
  const answer = objectOf(json);
  const specific = objectOf(answer.hookSpecificOutput);
  const request = objectOf(specific.decision);
  const decision = { PreToolUse: specific.permissionDecision, PermissionRequest: request.behavior }[event];
  const given = textOf(specific.permissionDecisionReason ?? request.message ?? answer.reason)?.trim();
  // Codex and Gemini CLI ignore a block that has no reason.
  const reason = given || (code === 2 && stderr.trim()) || `The hook "${name}" gave no reason.`;

  if (code === 2 || decision === 'deny' || answer.decision === 'block')
    verdict.block = joined(verdict.block, reason);
  else if (decision === 'ask' || decision === 'defer') verdict.ask = joined(verdict.ask, reason);
  else if (code !== 0 && !isObject(json))
    verdict.messages.push(`The hook "${name}" failed: ${stderr.trim() || `exit code ${String(code)}`}`);
  if (request.behavior === 'allow') verdict.allow = true;
  if (answer.continue === false) verdict.stop = textOf(answer.stopReason) || reason;

  const isText = code === 0 && !isObject(json) && ['SessionStart', 'UserPromptSubmit'].includes(event);
  const context = isText ? stdout.trim() : textOf(specific.additionalContext);
  if (context && !verdict.context.includes(context)) verdict.context.push(context);
  if (typeof answer.systemMessage === 'string') verdict.messages.push(answer.systemMessage);

  const updated = specific.updatedInput ?? request.updatedInput;
  if (!call || !isObject(updated) || !GUARD_EVENTS.includes(event)) return;
  if (JSON.stringify(updated) === JSON.stringify(call.input)) return;
  if (call.restore && event === 'PreToolUse') verdict.input = call.restore(updated);
  else {
    const refusal = `The hook "${name}" changed this tool's input, which cannot be passed on here.`;
    verdict.block = joined(verdict.block, `${refusal} Use this instead: ${JSON.stringify(updated)}`);
  }
}

async function runHandlers(platform: Adapted, event: string, file: string, payload: Json): Promise<Verdict> {
  const spec = JSON.parse(fs.readFileSync(file, 'utf8')) as Spec;
  const start = textOf(payload.cwd) || textOf([payload.workspace_roots].flat()[0]) || process.cwd();
  const variables = variablesOf(platform, file, spec, start);
  const common = claudePayload(event, payload, start);
  const verdict: Verdict = { context: [], messages: [] };

  const inputFor = (handler: Handler, call?: Call): Json | undefined => {
    if (!call) {
      const field = MATCHED_FIELDS[event];
      const applies = !handler.if && (!field || matches(handler.matcher, textOf(common[field]) ?? ''));
      return applies ? common : undefined;
    }
    const name = call.names.find(
      (name) =>
        matches(handler.matcher, name) &&
        (!handler.if || conditionHolds(handler.if, name, call.input, variables.CLAUDE_PROJECT_DIR)),
    );
    if (name === undefined) return undefined;
    const response = event === 'PostToolUse' ? toolResponse(payload, name, call.input) : undefined;
    return { ...common, tool_name: name, tool_input: call.input, tool_response: response };
  };

  // All start at once, so that a patch of many files takes no longer than the assistant waits.
  const runs = (TOOL_EVENTS.includes(event) ? callsOf(platform, event, payload, start) : [undefined]).flatMap(
    (call) => {
      const started = new Set<string>();
      return spec.handlers.flatMap((handler) => {
        const input = handler.event === event && inputFor(handler, call);
        const identity = JSON.stringify([handler.command, handler.args, handler.if]);
        if (!input || started.has(identity)) return [];
        started.add(identity);
        return execute(handler, input, variables).then((outcome) => ({ outcome, call }));
      });
    },
  );
  for (const { outcome, call } of await Promise.all(runs)) record(verdict, spec.name, event, outcome, call);
  return verdict;
}

/** Runs a spec's hooks for one event. If the adapter itself fails, what they would guard is blocked. */
export async function judge(
  platform: Adapted,
  event: string,
  file: string,
  payload: unknown,
): Promise<Verdict> {
  try {
    if (!isObject(payload)) throw new Error('the assistant sent no JSON object');
    const verdict = await runHandlers(platform, event, file, payload);
    if (GUARD_EVENTS.includes(event)) verdict.block ??= verdict.stop;
    else if (verdict.stop !== undefined && event.endsWith('Stop')) verdict.block = undefined;
    if (verdict.ask !== undefined && event === 'PreToolUse' && platform !== 'copilot')
      verdict.block ??= `A hook wants the user to confirm this, and cannot ask here, so it is blocked: ${verdict.ask}`;
    return verdict;
  } catch (error) {
    const reason = `The aix hook adapter could not run ${file}: ${(error as Error).message}. Run aix sync.`;
    return { block: GUARD_EVENTS.includes(event) ? reason : undefined, context: [], messages: [reason] };
  }
}
