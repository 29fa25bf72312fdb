import { formatToml } from '../../formats/toml.js';
import { formatYaml } from '../../formats/yaml.js';
import type { Output, Writer, ServerJob } from '../platform.js';
import { writeCommandAsSkill } from '../translation/command-skill.js';
import { bodyOf, carry, textIf, TOOL_FIELDS } from '../translation/fields.js';
import { withoutEditorVariables } from '../translation/server-variables.js';
import { accepts, holding, unlessEmpty, VARIABLE } from '../translation/servers.js';
import { PLAIN } from '../translation/template.js';
import { isReadOnly } from '../translation/tool-lists.js';
import { CONFIG } from './facts.js';

const WHOLE_VARIABLE = /^\$\{(\w+)(?::-)?\}$/;

/** Codex expands nothing. Text is usable if each variable in it has a default to stand in. */
function literal(job: ServerJob, out: Output, text: string): string | undefined {
  const variables = [...text.matchAll(VARIABLE)];
  if (variables.some(([, , fallback]) => fallback === undefined)) return undefined;
  for (const [all, name = ''] of variables)
    out.lose(`cannot expand ${name} here, so its default is used`, holding(job, all));
  return text.replace(VARIABLE, '$2');
}

function environment(job: ServerJob, out: Output): Record<string, unknown> {
  const env = new Map<string, string>();
  const forwarded: string[] = [];
  for (const [name, text] of Object.entries(job.spec.env)) {
    const same = WHOLE_VARIABLE.exec(text)?.[1] === name;
    const value = same ? undefined : literal(job, out, text);
    if (value !== undefined) env.set(name, value);
    else forwarded.push(name);
    if (value === undefined && !same)
      out.lose(
        `cannot build ${name} from other variables; set ${name} itself`,
        job.definition.get('env', name),
      );
  }
  return { env: unlessEmpty(Object.fromEntries(env)), env_vars: unlessEmpty(forwarded) };
}

function headers(job: ServerJob, out: Output): Record<string, unknown> {
  const [fixed, variable] = [new Map<string, string>(), new Map<string, string>()];
  let bearer: string | undefined;
  for (const [name, text] of Object.entries(job.spec.headers)) {
    const token =
      /^authorization$/i.test(name) && /^Bearer /i.test(text)
        ? WHOLE_VARIABLE.exec(text.slice(7))?.[1]
        : undefined;
    const whole = WHOLE_VARIABLE.exec(text)?.[1];
    const value = (token ?? whole) ? undefined : literal(job, out, text);
    if (token) bearer = token;
    else if (whole) variable.set(name, whole);
    else if (value !== undefined) fixed.set(name, value);
    else
      out.lose(
        `cannot expand a variable inside the header ${name}, so it is not sent`,
        job.definition.get('headers', name),
      );
  }
  return {
    bearer_token_env_var: bearer,
    http_headers: unlessEmpty(Object.fromEntries(fixed)),
    env_http_headers: unlessEmpty(Object.fromEntries(variable)),
  };
}

export const writer: Writer = {
  command(job, out) {
    // In its own folder, the skill stays out of sight of the assistants that have commands.
    const directory = writeCommandAsSkill(job, '.codex/skills', PLAIN, out);
    out.file(`${directory}/agents/openai.yaml`, formatYaml({ policy: { allow_implicit_invocation: false } }));
  },

  agent(job, out) {
    const fields = {
      name: job.name,
      description: job.description,
      model: textIf(job, 'model', /^gpt-/),
      sandbox_mode: isReadOnly(job, out) ? 'read-only' : undefined,
      // Codex drops an agent whose instructions are blank.
      developer_instructions: bodyOf(job).trim() ? bodyOf(job) : job.description,
    };
    out.file(`.codex/agents/${job.name}.toml`, formatToml(carry(job, out, fields, TOOL_FIELDS)));
  },

  server(given, out) {
    const job = withoutEditorVariables(given, out);
    if (!accepts(job, out, { transports: ['stdio', 'http'], canDisable: true })) return;
    const { transport, command, url, args, disabled } = job.spec;
    const written = [command ?? url ?? '', ...args];
    const [target, ...rest] = written.map((text) => literal(job, out, text));
    const stuck = written[[target, ...rest].indexOf(undefined)];
    if (stuck !== undefined) {
      out.lose(
        'cannot expand a variable in a command line or URL, so this server is left out',
        holding(job, stuck),
      );
      return;
    }
    const entry =
      transport === 'stdio'
        ? { command: target, args: unlessEmpty(rest), ...environment(job, out) }
        : { url: target, ...headers(job, out) };
    out.entry(CONFIG, { ...entry, enabled: disabled ? false : undefined });
  },
};
