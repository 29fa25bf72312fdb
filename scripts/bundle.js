// Builds dist/: the CLI, the Action, and the libraries that both load on demand. It takes another directory to build in.
import { minifySync } from '@swc/core';
import ncc from '@vercel/ncc';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import './compile-adapter.js';
import './compile-schemas.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const dist = path.resolve(process.argv[2] ?? path.join(root, 'dist'));
const ENTRIES = { cli: 'src/cli/index.ts', action: 'src/action/main.ts' };
const { imports } = JSON.parse(fs.readFileSync(path.join(root, 'package.json'), 'utf8'));
const libraries = Object.keys(imports).filter((name) => !imports[name].startsWith('./.cache/'));
const files = {};

function compile(entry, options) {
  return ncc(entry, {
    cache: false,
    quiet: true,

    target: 'es2022',
    license: 'licenses.txt',
    ...options,
  }).catch((error) => {
    // Left uncaught, it would be printed under a line of ncc's minified source.
    console.error(error.message);
    process.exit(1);
  });
}

/** ncc's own minifier skips the chunks. Names are kept, so that a stack trace can be read. */
function compact(code, module) {
  return minifySync(code.toString(), {
    module,
    compress: false,
    mangle: false,
    format: { asciiOnly: true, comments: false },
  }).code;
}

for (const [name, entry] of Object.entries(ENTRIES)) {
  const { code, assets } = await compile(path.join(root, entry));
  files[`${name}/index.js`] = compact(code, true);
  for (const [file, { source }] of Object.entries(assets))
    if (file !== 'package.json')
      files[`${name}/${file}`] = file.endsWith('.js') ? compact(source, true) : source;
}

for (const name of libraries) {
  const { code, assets } = await compile(createRequire(import.meta.url).resolve(name), { esm: false });
  // js-yaml looks for esprima, to read functions with. We refuse those, so it is to find none.
  files[`lib/${name.slice(1)}.cjs`] = compact(code.replace("_require('esprima')", 'undefined'), false);
  files[`lib/${name.slice(1)}.licenses.txt`] = assets['licenses.txt'].source;
}
const shapes = path.join(root, '.cache/shapes');
for (const file of fs.readdirSync(shapes))
  files[`lib/shapes/${file}`] = fs.readFileSync(path.join(shapes, file));
files['lib/adapter.cjs'] = fs.readFileSync(path.join(root, imports['#adapter']));
files['package.json'] = `${JSON.stringify({ type: 'module', imports: { '#*': './lib/*.cjs' } })}\n`;

fs.rmSync(dist, { recursive: true, force: true });
for (const [file, content] of Object.entries(files)) {
  fs.mkdirSync(path.dirname(path.join(dist, file)), { recursive: true });
  fs.writeFileSync(path.join(dist, file), content, { mode: file === 'cli/index.js' ? 0o755 : 0o644 });
}
