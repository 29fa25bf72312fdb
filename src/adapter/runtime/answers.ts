import type { Adapted, Json, Verdict } from '../spec.js';
import { GUARD_EVENTS } from './tools.js';

const BLOCKABLE = [...GUARD_EVENTS, 'PostToolUse', 'Stop', 'SubagentStop'];
const TAKE_CONTEXT = ['SessionStart', 'SubagentStart', 'UserPromptSubmit', 'PreToolUse', 'PostToolUse'];

const lines = (...texts: (string | undefined)[]) => texts.filter(Boolean).join('\n') || undefined;
const blocking = (reason?: string) => (reason === undefined ? {} : { decision: 'block', reason });

function specificOutput(event: string, fields: Json): Json {
  const isEmpty = Object.values(fields).every((value) => value === undefined);
  return isEmpty ? {} : { hookSpecificOutput: { hookEventName: event, ...fields } };
}

function permission({ block, allow }: Verdict): Json | undefined {
  if (block !== undefined) return { behavior: 'deny', message: block };
  return allow ? { behavior: 'allow' } : undefined;
}

/** Codex drops a whole answer, and runs the tool, if it holds one field that the event does not take. */
function codexAnswer(event: string, verdict: Verdict): Json {
  const { block, stop, input, context, messages } = verdict;
  const common = { systemMessage: lines(...messages) };
  if (event === 'PermissionRequest')
    return { ...common, ...specificOutput(event, { decision: permission(verdict) }) };
  const additionalContext = TAKE_CONTEXT.includes(event) ? lines(...context) : undefined;
  const update = input && block === undefined && { permissionDecision: 'allow', updatedInput: input };
  return {
    ...common,
    ...blocking(block),
    ...(stop !== undefined && !GUARD_EVENTS.includes(event) && { continue: false, stopReason: stop }),
    ...specificOutput(event, { additionalContext, ...update }),
  };
}

function geminiAnswer(event: string, { block, stop, input, context, messages }: Verdict): Json {
  const own = { UserPromptSubmit: 'BeforeAgent', PreToolUse: 'BeforeTool', PostToolUse: 'AfterTool' }[event];
  // After a tool, a block would hide the tool's result from the model.
  const isFeedback = event === 'PostToolUse';
  const additionalContext = lines(...context, isFeedback ? block : undefined);
  return {
    systemMessage: lines(...messages),
    ...blocking(isFeedback ? undefined : block),
    ...(stop !== undefined && { continue: false, stopReason: stop }),
    ...specificOutput(own ?? event, { additionalContext, tool_input: input }),
  };
}

function copilotAnswer(event: string, verdict: Verdict): Json {
  const { block, ask, input, context } = verdict;
  if (event === 'PermissionRequest') return permission(verdict) ?? {};
  if (event === 'PostToolUse') return { additionalContext: lines(...context, block) };
  const additionalContext = lines(...context);
  if (event !== 'PreToolUse') return { ...blocking(block), additionalContext };
  const permissionDecision = block === undefined ? ask && 'ask' : 'deny';
  const fields = { permissionDecision, permissionDecisionReason: block ?? ask, updatedInput: input };
  return { additionalContext, ...specificOutput(event, fields) };
}

/** Written from Cursor's documentation. */
function cursorAnswer(event: string, { block, input, context }: Verdict): Json {
  if (event === 'UserPromptSubmit') return { continue: block === undefined, user_message: block };
  if (event.endsWith('Stop')) return { followup_message: block };
  if (event !== 'PreToolUse') return { additional_context: lines(...context, block) };
  if (block === undefined) return { updated_input: input };
  return { permission: 'deny', user_message: block, agent_message: block };
}

export function answerOf(platform: Exclude<Adapted, 'opencode'>, event: string, verdict: Verdict): Json {
  const answer = { codex: codexAnswer, gemini: geminiAnswer, copilot: copilotAnswer, cursor: cursorAnswer };
  if (BLOCKABLE.includes(event) || verdict.block === undefined) return answer[platform](event, verdict);
  return answer[platform](event, {
    ...verdict,
    block: undefined,
    messages: [...verdict.messages, verdict.block],
  });
}
