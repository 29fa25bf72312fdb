// `list`.
import { plural } from '../base/phrases.js';
import { KINDS } from '../catalog/model.js';
import { inspect } from '../install/installed.js';
import { budgetWarnings, costsOf } from '../install/notices/context-cost.js';
import { installedLoads } from '../install/notices/context-loads.js';
import { openProject } from '../lock/project.js';
import { contextLines } from '../report/context-cost.js';
import { inScope } from '../report/scope.js';
import { clean, paragraphs, short, table } from '../report/text.js';
import { currentProject, type ScopeFlags } from './scope.js';
import { print, printJson, warn } from './terminal.js';

export async function listCommand(flags: ScopeFlags & { json?: boolean }): Promise<void> {
  const root = currentProject(flags);
  const project = root === undefined ? undefined : openProject(root);
  const loads = project ? await installedLoads(project) : [];
  const found = project ? await inspect(project, loads) : [];
  const warnings = budgetWarnings(loads).map((warning) => `[WARN] ${clean(warning)}`);
  const items = KINDS.flatMap((kind) => found.filter(({ type }) => type === kind));
  if (flags.json) {
    printJson(items);
    for (const warning of warnings) warn(warning);
    return;
  }
  if (items.length === 0) {
    print(
      inScope(
        'Nothing is installed. `aix add <source>` installs from a repository, and `aix install` from aix.yaml.',
        flags,
      ),
    );
    return;
  }
  const rows = items.map(({ type, name, from, pin, tag, state, tokens }) => [
    type,
    name,
    from,
    tag === undefined ? short(pin) : `${short(pin)} (${tag})`,
    state,
    tokens === null ? '-' : `~${tokens}`,
  ]);
  print(
    paragraphs(
      table([['KIND', 'NAME', 'FROM', 'PIN', 'STATE', 'TOKENS'], ...rows]),
      contextLines(costsOf(loads, project?.lock?.platforms ?? [])),
      warnings,
      [`${plural(items.length, 'resource')}.`],
    ),
  );
}
