// Builds dist/: the CLI, the Action, and the libraries that both load on demand. It takes another directory to build in.
// All of it is CommonJS, which Node starts much sooner than ES modules.
import { minifySync, transformFileSync } from '@swc/core';
import ncc from '@vercel/ncc';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import './compile-adapter.js';
import './compile-schemas.js';
import { deferModules } from './defer-modules.js';
import { labelImports, nameChunks } from './name-chunks.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const dist = path.resolve(process.argv[2] ?? path.join(root, 'dist'));
const stripped = path.join(root, '.cache/src');
const ENTRIES = { cli: 'cli/index.js', action: 'action/main.js' };
const { imports } = JSON.parse(fs.readFileSync(path.join(root, 'package.json'), 'utf8'));
const libraries = Object.keys(imports).filter((name) => !imports[name].startsWith('./.cache/'));
const files = {};

function fail(message) {
  console.error(message);
  process.exit(1);
}

function write(file, content, mode = 0o644) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, content, { mode });
}

function replaced(code, from, to) {
  const result = code.replace(from, () => to);
  return result === code ? fail(`expected to find ${from}`) : result;
}

/** Given TypeScript, ncc would check the types for each entry, which `npm run lint` does already. */
function stripTypes() {
  fs.rmSync(stripped, { recursive: true, force: true });
  const jsc = { target: 'es2022', parser: { syntax: 'typescript' } };
  const sources = fs
    .readdirSync(path.join(root, 'src'), { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => file.replaceAll(path.sep, '/'))
    .sort();
  return sources.map((source) => {
    const file = source.replace(/\.ts$/, '.js');
    const { code } = transformFileSync(path.join(root, 'src', source), { swcrc: false, jsc });
    write(path.join(stripped, file), labelImports(code, file));
    return file;
  });
}

async function compile(entry) {
  const options = { cache: false, quiet: true, esm: false, target: 'es2022', license: 'licenses.txt' };
  // Left uncaught, an error would be printed under a line of ncc's minified source.
  const { code, assets } = await ncc(entry, options).catch((error) => fail(error.message));
  const chunks = Object.entries(assets)
    .filter(([file]) => /^\d+\.index\.js$/.test(file))
    .map(([file, { source }]) => ({ id: parseInt(file), code: source.toString() }))
    .sort((a, b) => a.id - b.id);
  return { code, chunks, licenses: assets['licenses.txt'].source };
}

/** ncc's own minifier skips the chunks. The names of functions are kept, so that a stack trace can be read. */
function compact(code) {
  // V8 parses a module twice, unless it is a `function` in parentheses. The call keeps those from the minifier.
  const marked = code.replace(
    /^\/\*\*\*\/ \((?:function)?(\([\w, ]*\))(?: =>)? \{$/gm,
    '/***/ __parenthesized__(function $1 {',
  );
  return minifySync(marked, {
    module: false,
    compress: false,
    mangle: { keepFnNames: true, keepClassNames: true },
    format: { asciiOnly: true, comments: false },
  }).code.replaceAll('__parenthesized__', '');
}

await deferModules(stripped, stripTypes());
// To resolve a "#name", Node would start its loader of ES modules after all.
const onDemand = path.join(stripped, 'base/on-demand.js');
write(
  onDemand,
  replaced(fs.readFileSync(onDemand, 'utf8'), 'load(name)', "load(name.replace(/^#(.*)/, '../lib/$1.cjs'))"),
);

for (const [name, entry] of Object.entries(ENTRIES)) {
  const { code, chunks, licenses } = await compile(path.join(stripped, entry));
  const names = nameChunks(code, chunks);
  let index = replaced(code, '"" + chunkId + ".index.js"', `${JSON.stringify(names)}[chunkId]`);
  // Commander would load it for subcommands that are programs, and we have none.
  if (name === 'cli') index = replaced(index, /const childProcess = .*/, '');
  files[`${name}/index.js`] = compact(index);
  for (const chunk of chunks) files[`${name}/${names[chunk.id]}`] = compact(chunk.code);
  files[`${name}/licenses.txt`] = licenses;
}
// In place of a module that it cannot find, ncc puts code that fails at run time.
for (const [file, code] of Object.entries(files)) {
  const [, missing] = /eval\("require"\)\("(\.[^"]*)"\)/.exec(code) ?? [];
  if (missing) fail(`${file}: cannot find ${missing}`);
}

for (const name of libraries) {
  const { code, licenses } = await compile(createRequire(import.meta.url).resolve(name));
  // js-yaml looks for esprima, to read functions with. We refuse those, so it is to find none.
  files[`lib/${name.slice(1)}.cjs`] = compact(code.replace("_require('esprima')", 'undefined'));
  files[`lib/${name.slice(1)}.licenses.txt`] = licenses;
}
const shapes = path.join(root, '.cache/shapes');
for (const file of fs.readdirSync(shapes))
  files[`lib/shapes/${file}`] = compact(fs.readFileSync(path.join(shapes, file), 'utf8'));
files['lib/adapter.cjs'] = fs.readFileSync(path.join(root, imports['#adapter']));
files['package.json'] = `${JSON.stringify({ type: 'commonjs' })}\n`;

fs.rmSync(dist, { recursive: true, force: true });
for (const [file, content] of Object.entries(files))
  write(path.join(dist, file), content, file === 'cli/index.js' ? 0o755 : undefined);
