/** The assistants that run a Claude Code hook through the adapter. */
export type Adapted = 'opencode' | 'gemini' | 'codex' | 'copilot' | 'cursor';

/** One `type: command` hook, in Claude Code's words. `${CLAUDE_PLUGIN_ROOT}` stays as it was written. */
export interface Handler {
  event: string;
  matcher?: string;
  command: string;
  args?: string[];
  if?: string;
  /** In seconds. */
  timeout?: number;
  async?: boolean;
  shell?: string;
}

/** What the adapter reads: one file for a hook or a plugin, the same for every assistant. */
export interface Spec {
  name: string;
  /** `CLAUDE_PLUGIN_ROOT`, relative to the spec's folder. */
  root: string;
  /** `CLAUDE_PROJECT_DIR`, relative to the spec's folder. Absent in a home, where the assistant tells it. */
  project?: string;
  handlers: Handler[];
}

export type Json = Record<string, unknown>;

/** One use of a tool, as Claude Code would have made it. */
export interface Call {
  /** Several where the assistant's name does not tell where an MCP server's name ends. */
  names: string[];
  input: Json;
  /** Turns an updated input into the assistant's. Absent where one cannot be written, as for a patch. */
  restore?: (input: Json) => Json;
}

/** What the hooks of one event said together. */
export interface Verdict {
  /** The reason to block. */
  block?: string;
  /** The reason to ask the user first. */
  ask?: string;
  /** The reason to end the turn, from `continue: false`. */
  stop?: string;
  allow?: boolean;
  /** The tool's new input, in the assistant's words. */
  input?: Json;
  context: string[];
  /** For the user, not the model. */
  messages: string[];
}

/** How one hook's process ended. The code is null if it was killed, or never started. */
export interface Outcome {
  code: number | null;
  stdout: string;
  stderr: string;
}

/** What the adapter uses of the context that OpenCode gives a plugin. */
export interface OpenCode {
  directory: string;
  client: {
    session: { prompt(request: Json): Promise<unknown> };
    tui: { showToast(request: Json): Promise<unknown> };
  };
}

export interface OpenCodeTool {
  tool: string;
  sessionID: string;
  callID: string;
  args?: Json;
}

export interface OpenCodeEvent {
  type: string;
  properties: { sessionID?: string; info?: { id: string; parentID?: string } };
}
