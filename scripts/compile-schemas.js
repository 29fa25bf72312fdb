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
  code: { source: true },
});
const schemas = new URL('../schemas/', import.meta.url);
for (const name of fs.readdirSync(schemas).sort()) {
  ajv.addSchema(JSON.parse(fs.readFileSync(new URL(name, schemas), 'utf8')), name);
}
// ajv's code asks ajv for this one function, the length of a string in code points.
const LENGTH = ['require("ajv/dist/runtime/ucs2length").default', '((text) => [...text].length)'];
const output = new URL('../.cache/shapes/', import.meta.url);
fs.mkdirSync(output, { recursive: true });
for (const [shape, schema] of Object.entries(SHAPES)) {
  const code = standalone(ajv, ajv.getSchema(schema)).replaceAll(...LENGTH);
  if (code.includes('require(')) throw new Error(`the validator of ${schema} would need ajv at run time`);
  fs.writeFileSync(new URL(`${shape}.cjs`, output), code);
}
