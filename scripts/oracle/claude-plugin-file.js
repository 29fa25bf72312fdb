// Cases in which one JSON file of a plugin has the mistake.
import { askAboutPlugins, NAME } from './claude-plugins.js';

export const inPlugin = (file, others) => (value) => ({
  file,
  files: {
    '.claude-plugin/plugin.json': JSON.stringify({ name: NAME }),
    [file]: JSON.stringify(value),
    ...others,
  },
});

/** A suite's `ask`. A plugin is refused if it fails to load, has an error, or has a line of the log that matches. */
export const refusedIfLogged = (pattern) => (cases, directory) =>
  askAboutPlugins(
    cases.map(({ files }) => files),
    directory,
  ).map(({ loaded, errors, log }) =>
    !loaded || errors.length > 0 || log.some((line) => pattern.test(line)) ? 'refuses' : 'loads',
  );
