import type { Json, OpenCode, OpenCodeEvent, OpenCodeTool } from '../spec.js';
import { judge } from './run.js';

/** The hooks of an OpenCode plugin. To throw is to block, and the model is told why. */
export function openCodeHooks(spec: string, { directory, client }: OpenCode) {
  const subagents = new Set<string>();
  const continued = new Set<string>();
  const starts = new Map<string, Promise<{ context: string[] }>>();
  const contexts = new Map<string, string[]>();
  const toolContexts = new Map<string, string[]>();

  function show(message: string) {
    void client.tui.showToast({ body: { message, variant: 'warning' } }).catch(() => undefined);
  }

  async function run(event: string, session: string, fields: Json) {
    const verdict = await judge('opencode', event, spec, { session_id: session, cwd: directory, ...fields });
    verdict.messages.forEach(show);
    return verdict;
  }

  return {
    'chat.message': async (
      { sessionID }: { sessionID: string },
      { parts }: { parts: { text?: string }[] },
    ) => {
      if (subagents.has(sessionID)) return;
      // OpenCode does not wait for a handler of session.created, so its context could come too late.
      const start = starts.get(sessionID) ?? run('SessionStart', sessionID, {});
      starts.set(sessionID, start);
      const first = (await start).context;
      const prompt = parts.flatMap(({ text }) => text ?? []).join('\n');
      const { block, context } = await run('UserPromptSubmit', sessionID, { prompt });
      if (block !== undefined) {
        // OpenCode shows this error as a server error, without its text.
        show(block);
        console.error(block);
        throw new Error(block);
      }
      contexts.set(sessionID, [...first, ...context]);
    },

    'experimental.chat.system.transform': (
      input: { sessionID?: string },
      { system }: { system: string[] },
    ) => {
      system.push(...(contexts.get(input.sessionID ?? '') ?? []));
      return Promise.resolve();
    },

    'tool.execute.before': async ({ tool, sessionID, callID }: OpenCodeTool, { args }: { args: Json }) => {
      const fields = { tool_name: tool, tool_input: args, tool_use_id: callID };
      const { block, input, context } = await run('PreToolUse', sessionID, fields);
      if (block !== undefined) throw new Error(block);
      if (context.length > 0) toolContexts.set(callID, context);
      if (!input) return;
      // OpenCode goes on with this very object.
      for (const key of Object.keys(args)) Reflect.deleteProperty(args, key);
      Object.assign(args, input);
    },

    'tool.execute.after': async (
      { tool, sessionID, callID, args }: OpenCodeTool,
      result: { output?: string; content?: Json[] } = {},
    ) => {
      const fields = { tool_name: tool, tool_input: args, tool_use_id: callID };
      const response = result.output ?? result.content;
      const { block, context } = await run('PostToolUse', sessionID, { ...fields, tool_response: response });
      const text = [...(toolContexts.get(callID) ?? []), ...context, block].filter(Boolean).join('\n');
      toolContexts.delete(callID);
      if (text && result.content) result.content.push({ type: 'text', text });
      else if (text) result.output = `${result.output ?? ''}\n\n${text}`;
    },

    event: async ({ event: { type, properties } }: { event: OpenCodeEvent }) => {
      if (type === 'session.created' && properties.info?.parentID) subagents.add(properties.info.id);
      const id = properties.sessionID;
      if (type !== 'session.idle' || id === undefined || subagents.has(id)) return;
      const { block } = await run('Stop', id, { stop_hook_active: continued.delete(id) });
      if (block === undefined) return;
      continued.add(id);
      await client.session.prompt({ path: { id }, body: { parts: [{ type: 'text', text: block }] } });
    },
  };
}
