// `list`.
import { plural } from '../base/phrases.js';
import { KINDS } from '../catalog/model.js';
import { inspect } from '../install/installed.js';
import { openProject } from '../lock/project.js';
import { inScope } from '../report/scope.js';
import { short, table } from '../report/text.js';
import { currentProject, type ScopeFlags } from './scope.js';
import { print, printJson } from './terminal.js';

export async function listCommand(flags: ScopeFlags & { json?: boolean }): Promise<void> {
  const root = currentProject(flags);
  const found = root === undefined ? [] : await inspect(openProject(root));
  const items = KINDS.flatMap((kind) => found.filter(({ type }) => type === kind));
  if (flags.json) {
    printJson(items);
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
  const total = items.reduce((sum, { tokens }) => sum + (tokens ?? 0), 0);
  print(table([['KIND', 'NAME', 'FROM', 'PIN', 'STATE', 'TOKENS'], ...rows]).join('\n'));
  print(`\n${plural(items.length, 'resource')}. They add about ${plural(total, 'token')} to every request.`);
}
