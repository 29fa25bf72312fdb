// plugin.json, monitors, workflows and a plugin's settings, as a session loads them.
import { askAboutPlugins, NAME } from '../claude-plugins.js';
import { casesOf } from '../mistakes.js';
import {
  BY_HAND,
  json,
  manifestOf,
  MONITOR,
  SAMPLES,
  SKILL,
  verdictOn,
  WORKFLOW,
} from '../plugin-samples.js';

export const client = 'claude';

const MANIFEST = '.claude-plugin/plugin.json';
const isMap = (value) => value?.constructor === Object;
const plugin = (manifest, files, file = MANIFEST) => ({
  file,
  files: { [MANIFEST]: json(manifest), ...SKILL, ...files },
});
const withFile = (file, text) => plugin(manifestOf({}), { [file]: text }, file);

const DEPENDENCIES = [
  'acme/base',
  '@acme/base',
  'base>=1.0',
  'base@^1.0',
  'base@team@^1.0',
  'base@1.0.0',
  'base@',
  '-base',
  'a@b@c',
];
const FILES = {
  'monitors-syntax': ['monitors/monitors.json', '[{ "name": "log", }]'],
  'monitors-empty': ['monitors/monitors.json', ''],
  'monitors-wrapped': ['monitors/monitors.json', json({ monitors: [MONITOR] })],
  'settings-syntax': ['settings.json', '{ "agent": "judge", }'],
  'settings-list': ['settings.json', '[]'],
  'workflow-good': ['workflows/audit.js', WORKFLOW],
  'workflow-comment-first': ['workflows/audit.js', `// Audits.\n/* All. */\n${WORKFLOW}`],
  'workflow-no-meta': ['workflows/audit.js', 'return 1;\n'],
  'workflow-meta-second': ['workflows/audit.js', `const one = 1;\n${WORKFLOW}`],
  'workflow-nested': ['workflows/lib/shared.js', 'return 1;\n'],
  'workflow-module': ['workflows/audit.mjs', 'return 1;\n'],
};

export function cases() {
  const byHand = (mistake, laidOut) => ({ place: 'by hand', mistake, ...laidOut });
  return [
    ...casesOf('name', manifestOf({}), (value) => plugin(value)),
    ...Object.entries(SAMPLES).flatMap(([name, [fields, files]]) =>
      casesOf(name, fields, (value) => isMap(value) && plugin(manifestOf(value), files)),
    ),
    ...casesOf(
      'dependencies',
      { dependencies: [`${NAME}-a@team`, { name: `${NAME}-b`, version: '^1.0.0', marketplace: 'team' }] },
      (value) => isMap(value) && plugin(manifestOf(value)),
    ),
    ...casesOf('monitors.json', [MONITOR], (value) => withFile('monitors/monitors.json', json(value))),
    ...Object.entries(BY_HAND).map(([mistake, [fields, files]]) =>
      byHand(mistake, plugin(manifestOf(fields), files)),
    ),
    ...DEPENDENCIES.map((name) => byHand(`depends-on-${name}`, plugin(manifestOf({ dependencies: [name] })))),
    ...Object.entries(FILES).map(([mistake, [file, text]]) => byHand(mistake, withFile(file, text))),
  ];
}

export function ask(open, directory) {
  const reports = askAboutPlugins(
    open.map(({ files }) => files),
    directory,
  );
  return reports.map((report) => verdictOn(report, { isAlone: true }));
}
