// A stand-in model that asks for tools, one in each turn, in the API of each assistant. The probe's --ask uses it.
// A step is {"shell": COMMAND} or {"write": FILE, "content": TEXT}, with FILE relative to the project.
import path from 'node:path';

const patch = ({ write, content }) =>
  `*** Begin Patch\n*** Add File: ${write}\n${content.replace(/\n?$/, '').replace(/^/gm, '+')}\n*** End Patch\n`;

/** Each assistant's tools for a step, with their input. The first that a request offers is used. */
function candidates(client, step, project) {
  const { shell: command, content } = step;
  const description = 'Run the command';
  if (command !== undefined)
    return {
      claude: { Bash: { command } },
      opencode: { bash: { command, description } },
      gemini: { run_shell_command: { command } },
      codex: { exec_command: { cmd: command }, shell_command: { command } },
      copilot: { bash: { command, description } },
    }[client];
  const file = path.join(project, step.write);
  return {
    claude: { Write: { file_path: file, content } },
    opencode: { write: { filePath: file, content }, apply_patch: { patchText: patch(step) } },
    gemini: { write_file: { file_path: step.write, content } },
    codex: { apply_patch: patch(step) },
    copilot: { create: { path: file, file_text: content }, apply_patch: patch(step) },
  }[client];
}

const typed = (events) => events.map((event) => `event: ${event.type}\ndata: ${JSON.stringify(event)}\n\n`);
const untyped = (events) => events.map((event) => `data: ${JSON.stringify(event)}\n\n`);

function anthropic(call, id) {
  const usage = { input_tokens: 1, output_tokens: 1 };
  const [block, delta] = call
    ? [
        { type: 'tool_use', id, name: call.name, input: {} },
        { type: 'input_json_delta', partial_json: JSON.stringify(call.input) },
      ]
    : [
        { type: 'text', text: '' },
        { type: 'text_delta', text: 'Done.' },
      ];
  const message = { id: `msg_${id}`, type: 'message', role: 'assistant', model: 'mock', content: [], usage };
  return typed([
    { type: 'message_start', message },
    { type: 'content_block_start', index: 0, content_block: block },
    { type: 'content_block_delta', index: 0, delta },
    { type: 'content_block_stop', index: 0 },
    { type: 'message_delta', delta: { stop_reason: call ? 'tool_use' : 'end_turn' }, usage },
    { type: 'message_stop' },
  ]);
}

function responses(call, id) {
  const item = !call
    ? { type: 'message', id, role: 'assistant', content: [{ type: 'output_text', text: 'Done.' }] }
    : typeof call.input === 'string'
      ? { type: 'custom_tool_call', call_id: id, name: call.name, input: call.input }
      : { type: 'function_call', call_id: id, name: call.name, arguments: JSON.stringify(call.input) };
  return typed([
    { type: 'response.created', response: { id } },
    { type: 'response.output_item.done', output_index: 0, item },
    { type: 'response.completed', response: { id } },
  ]);
}

function chatCompletions(call, id, { stream }) {
  const request = call && { name: call.name, arguments: JSON.stringify(call.input) };
  const message = call
    ? {
        role: 'assistant',
        content: null,
        tool_calls: [{ index: 0, id, type: 'function', function: request }],
      }
    : { role: 'assistant', content: 'Done.' };
  const end = { index: 0, finish_reason: call ? 'tool_calls' : 'stop' };
  const usage = { prompt_tokens: 1, completion_tokens: 1, total_tokens: 2 };
  const common = { id, created: 1, model: 'mock', usage };
  if (!stream) return { ...common, object: 'chat.completion', choices: [{ ...end, message }] };
  const chunk = (choice) => ({ ...common, object: 'chat.completion.chunk', choices: [choice] });
  return [
    ...untyped([chunk({ index: 0, delta: message }), chunk({ ...end, delta: {} })]),
    'data: [DONE]\n\n',
  ];
}

function google(call) {
  const part = call ? { functionCall: { name: call.name, args: call.input } } : { text: 'Done.' };
  return untyped([{ candidates: [{ content: { role: 'model', parts: [part] }, finishReason: 'STOP' }] }]);
}

const APIS = {
  claude: anthropic,
  opencode: chatCompletions,
  gemini: google,
  codex: responses,
  copilot: chatCompletions,
};

/** Returns the function that answers a request. A step that was never asked for stays in `steps`. */
export function scriptedModel(client, steps, project) {
  let turn = 0;
  return (body, response) => {
    const offered = (body.tools ?? [])
      .flatMap((tool) => tool.functionDeclarations ?? tool.function ?? tool.custom ?? tool)
      .map((tool) => tool.name);
    const tools = steps.length > 0 ? Object.entries(candidates(client, steps[0], project)) : [];
    const [name, input] = tools.find(([tool]) => offered.includes(tool)) ?? [];
    if (name) steps.shift();
    const answer = APIS[client](name && { name, input }, `call_${++turn}`, body);
    const isStream = Array.isArray(answer);
    response
      .writeHead(200, { 'content-type': isStream ? 'text/event-stream' : 'application/json' })
      .end(isStream ? answer.join('') : JSON.stringify(answer));
  };
}
