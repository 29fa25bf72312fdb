// Precompiles schemas/ into plain functions: compiling at run time would double the start-up.
import Ajv from 'ajv';
import standalone from 'ajv/dist/standalone/index.js';
import fs from 'node:fs';

const SHAPES = {
  skill: 'skill.schema.json',
  agent: 'agent.schema.json',
  hooksFile: 'hooks.schema.json',
  hookEvents: 'hooks.schema.json#/definitions/events',
  server: 'mcp.schema.json#/definitions/server',
  aixServer: 'aix-mcp.schema.json',
  languageServers: 'lsp.schema.json',
  plugin: 'plugin.schema.json',
  marketplace: 'marketplace.schema.json',
  settings: 'settings.schema.json',
  manifest: 'aix.schema.json',
  lock: 'aix-lock.schema.json',
};

const ajv = new Ajv({
  allErrors: true,
  verbose: true,
  messages: false,
  inlineRefs: false,
  allowUnionTypes: true,
  strictTypes: false,
  keywords: ['patternErrorMessage'],
  // CommonJS, because ajv's ES output still calls require.
  code: { source: true },
});
const schemas = new URL('../schemas/', import.meta.url);
for (const name of fs.readdirSync(schemas).sort()) {
  ajv.addSchema(JSON.parse(fs.readFileSync(new URL(name, schemas), 'utf8')), name);
}
fs.writeFileSync(new URL('../src/formats/validators.cjs', import.meta.url), standalone(ajv, SHAPES));
