// A session of the real Claude Code, and the control requests that its SDK can send.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import readline from 'node:readline';
import { env } from '../harness.js';

/** Nothing listens on this port, so a turn ends at once. */
const NO_MODEL = {
  ANTHROPIC_BASE_URL: 'http://127.0.0.1:9',
  ANTHROPIC_API_KEY: 'none',
  CLAUDE_CODE_MAX_RETRIES: '0',
  CLAUDE_CODE_DISABLE_NONESSENTIAL_TRAFFIC: '1',
};
const STREAMS = ['-p', '--input-format', 'stream-json', '--output-format', 'stream-json', '--verbose'];

/** Runs `use` with a session in `cwd`: `request(subtype, fields)` gives an answer, and `say(text)` a turn's events. */
export async function withSession(cwd, args, use) {
  const child = spawn('claude', [...STREAMS, ...args], {
    cwd,
    env: { ...env, ...NO_MODEL },
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const closed = once(child, 'close');
  const lines = readline.createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  async function exchange(message, lastType) {
    child.stdin.write(`${JSON.stringify(message)}\n`);
    const events = [];
    while (events.at(-1)?.type !== lastType) {
      const { value, done } = await lines.next();
      if (done) throw new Error(`Claude Code ended before it answered ${JSON.stringify(message)}`);
      events.push(JSON.parse(value));
    }
    return events;
  }
  let count = 0;
  async function request(subtype, fields) {
    const message = { type: 'control_request', request_id: String(++count), request: { subtype, ...fields } };
    const { response } = (await exchange(message, 'control_response')).at(-1);
    if (response.subtype === 'error') throw new Error(`Claude Code refused ${subtype}: ${response.error}`);
    return response.response;
  }
  const say = (content) => exchange({ type: 'user', message: { role: 'user', content } }, 'result');
  try {
    return await use({ request, say });
  } finally {
    child.kill();
    await closed;
  }
}
