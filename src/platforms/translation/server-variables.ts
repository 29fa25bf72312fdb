// The variables in a server that not every assistant reads alike.
import type { Output, ServerJob } from '../platform.js';
import { EDITOR_VARIABLES, holding, mapStrings, stringsOf, VARIABLE } from './servers.js';

const OF_AN_EDITOR = new RegExp(`\\$\\{(${EDITOR_VARIABLES.join('|')}|input:[\\w.-]{1,200})\\}`, 'g');
/** A server of a project starts in its root. */
const IN_A_TERMINAL: Record<string, string> = {
  workspaceFolder: '.',
  userHome: '${HOME}',
  pathSeparator: '/',
};

function variableFor(name: string): string {
  return name
    .replace(/^input:/, '')
    .replace(/(?<=[a-z])(?=[A-Z])|\W|^(?=\d)/g, '_')
    .toUpperCase();
}

/**
 * The server without the variables of VS Code and Cursor. An `editor` keeps its own, but for inputs, whose
 * declarations do not come along.
 */
export function withoutEditorVariables(job: ServerJob, out: Output, editor = false): ServerJob {
  const spec = mapStrings(job.spec, (text) =>
    text.replace(OF_AN_EDITOR, (all, name: string) => {
      if (editor && !name.startsWith('input:')) return all;
      const known = IN_A_TERMINAL[name];
      if (!known) out.lose(`cannot fill in ${all}; set ${variableFor(name)} instead`, holding(job, all));
      return known ?? `\${${variableFor(name)}}`;
    }),
  );
  return { ...job, spec };
}

/** For an assistant that expands `$NAME` as well as `${NAME}`. In the script of a shell, that changes little. */
export function noteBareVariables(job: ServerJob, out: Output): void {
  const { spec } = job;
  const texts = stringsOf(spec.args.some((arg) => /^-l?c$/.test(arg)) ? { ...spec, args: [] } : spec);
  const [bare] = /\$[A-Za-z_]\w*/.exec(texts.join(' ')) ?? [];
  if (bare) out.lose(`will expand ${bare}, which Claude Code leaves as text`, holding(job, bare));
}

/** Copilot CLI checks a URL before it expands it. In a file that is not `shared`, defaults can stand in. */
export function withParsableUrl(job: ServerJob, out: Output, shared: boolean): ServerJob {
  const { url } = job.spec;
  if (!url?.includes('$') || URL.canParse(url)) return job;
  const field = job.definition.get('url');
  let filled = url;
  for (const [all, , fallback] of url.matchAll(VARIABLE))
    if (fallback && !URL.canParse(filled)) filled = filled.replace(all, () => fallback);
  const skips = 'skips a server whose URL starts with a variable or has one for its port (in the CLI)';
  if (shared || !URL.canParse(filled)) out.lose(skips, field);
  else {
    out.lose("cannot expand a variable in a URL's start or port, so its default is used (in the CLI)", field);
    return { ...job, spec: { ...job.spec, url: filled } };
  }
  return job;
}
