import { type Converter, plainServer } from '../reading/conversion.js';

export const converter: Converter = {
  // The specification starts a server in its package.
  server: (definition, site) => plainServer(definition, site, { cwd: definition.get('cwd').string ?? '.' }),
};
