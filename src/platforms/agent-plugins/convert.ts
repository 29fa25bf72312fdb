import { type Converter, plainServer } from '../conversion.js';

export const converter: Converter = {
  // The specification starts a server in its package.
  server: (definition, site) => plainServer(definition, site, { cwd: definition.get('cwd').string ?? '.' }),
};
