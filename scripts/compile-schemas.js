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
  monitors: 'monitors.schema.json',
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
  keywords: ['patternErrorMessage', 'x-consequence', 'x-unknown-key', 'x-noun'],
  code: { source: true },
});

const ONE = ['items', 'additionalProperties', 'propertyNames', 'then', 'else', 'not'];
const MANY = ['properties', 'patternProperties', 'definitions', 'allOf', 'anyOf', 'oneOf'];

/** A consequence and its noun hold for all that is below them, until another is stated. A `$ref` passes none on. */
function inherit(schema, above = {}) {
  if (typeof schema !== 'object') return schema;
  const stated = (keys) =>
    Object.fromEntries(keys.filter((key) => key in schema).map((key) => [key, schema[key]]));
  const own =
    'x-consequence' in schema ? stated(['x-consequence', 'x-noun']) : { ...above, ...stated(['x-noun']) };
  for (const child of [
    ...ONE.flatMap((key) => schema[key] ?? []),
    ...MANY.flatMap((key) => Object.values(schema[key] ?? {})),
  ])
    inherit(child, own);
  return Object.assign(schema, own);
}

function add(url, id) {
  ajv.addSchema(inherit(JSON.parse(fs.readFileSync(url, 'utf8'))), id);
}

const schemas = new URL('../schemas/', import.meta.url);
for (const name of fs.readdirSync(schemas).sort()) add(new URL(name, schemas), name);
const platforms = new URL('../src/platforms/', import.meta.url);
for (const file of fs.readdirSync(platforms, { recursive: true }).sort()) {
  const [, platform, name] = /^([\w-]+)[\\/]schemas[\\/]([\w-]+)\.json$/.exec(file) ?? [];
  if (name)
    add(
      new URL(`${platform}/schemas/${name}.json`, platforms),
      (SHAPES[`${platform}.${name}`] = `${platform}.${name}`),
    );
}
// ajv's code asks ajv for this one function, the length of a string in code points.
const LENGTH = ['require("ajv/dist/runtime/ucs2length").default', '((text) => [...text].length)'];
const output = new URL('../.cache/shapes/', import.meta.url);
for (const stale of fs.existsSync(output) ? fs.readdirSync(output) : [])
  if (!(stale.replace(/\.cjs$/, '') in SHAPES)) fs.rmSync(new URL(stale, output));
fs.mkdirSync(output, { recursive: true });
for (const [shape, schema] of Object.entries(SHAPES)) {
  const code = standalone(ajv, ajv.getSchema(schema)).replaceAll(...LENGTH);
  if (code.includes('require(')) throw new Error(`the validator of ${schema} would need ajv at run time`);
  fs.writeFileSync(new URL(`${shape}.cjs`, output), code);
}
