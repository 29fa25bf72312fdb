// skills-lock.json, of the `skills` package. It records no commit.
import { parentOf } from '../base/paths.js';
import { parseJson } from '../formats/json.js';
import { asPath, type Foreign, readDocument, type Tool } from './foreign.js';

const FILE = 'skills-lock.json';

export const skillsLock: Tool = {
  files: [FILE],
  read(directory) {
    const foreign: Foreign = { dependencies: [], left: [] };
    for (const entry of readDocument(directory, FILE, parseJson)?.get('skills').members ?? []) {
      const text = (key: string) => entry.get(key).string;
      const [label, type, source] = [
        `skill ${entry.key}`,
        text('sourceType'),
        text('sourceUrl') ?? text('source'),
      ];
      if (source === undefined) foreign.left.push(`${label}: it names no source`);
      else if (type === 'node_modules')
        foreign.left.push(`${label}: it comes from node_modules; add its package with \`aix add npm:NAME\``);
      else {
        const isHost = type === 'well-known' && !source.includes('://');
        foreign.dependencies.push({
          label,
          source:
            type === 'local'
              ? asPath(source)
              : isHost
                ? `https://${source.replace(/^wellknown\//, '')}`
                : source,
          ref: text('ref'),
          kind: 'skill',
          name: entry.key,
          path: text('skillPath') && parentOf(text('skillPath') ?? ''),
        });
      }
    }
    return foreign;
  },
};
