// Reading code that never runs would be a third of a short run. So the bundle keeps some modules in chunks of their
// own, and whoever imports them gets stubs, which load the chunk at the first call. The source stays as it is, and
// the list below decides only when code is read, never whether it runs.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import picomatch from 'picomatch';

/**
 * By chunk, the modules that a validation of skills or an idle sync calls late, or not at all. What only they import goes with
 * them. The stub of an object is a copy made at build time, so list no module whose objects are changed, are
 * compared by identity, or depend on the machine.
 */
const DEFERRED = {
  readers: ['platforms/*/{read,instructions}.js'],
  'plugin-readers': [
    'platforms/*/{convert,plugin,marketplace,extension,read-marketplace}.js',
    'platforms/{claude/read-plugin,reading/conversion}.js',
  ],
  writers: ['platforms/*/write*.js', 'platforms/translation/*.js'],
  'plugin-rules': ['rules/checks/{hook*,matcher,mcp,lsp,plugin*,marketplace*,settings}.js'],
  'house-rules': ['validate/house/{engine,sentences}.js'],
  manifest: ['config/{manifest,validation}.js'],
  'config-formats': ['formats/{json,toml-read}.js'],
  'findings-data': ['report/findings-data.js'],
  commits: ['git/{history,objects}.js', 'tree/commit.js'],
  changes: ['report/{moves,markdown}.js', 'install/notices/context-cost.js', 'resolve/hook-reach.js'],
};

const IMPORT = /^import \{([^}]*)\} from '(\.[^']*)';$/gm;

/** The code of a stub for a value, or undefined where there can be none, as for a class or a pattern. */
function stubOf(value, real) {
  if (typeof value === 'function')
    return /^class\b/.test(value) || Object.keys(value).length > 0
      ? undefined
      : `(...args) => ${real}(...args)`;
  if (value === undefined) return 'undefined';
  if (value === null || typeof value !== 'object') return JSON.stringify(value);
  const isList = Array.isArray(value);
  if (!isList && Object.getPrototypeOf(value) !== Object.prototype) return undefined;
  const members = Object.entries(value).map(([key, member]) => {
    const name = JSON.stringify(key);
    const stub = stubOf(member, `${real}[${name}]`);
    return stub && (isList ? stub : `${name}: ${stub}`);
  });
  if (members.includes(undefined)) return undefined;
  return isList ? `[${members.join(', ')}]` : `{ ${members.join(', ')} }`;
}

function holdsCode(value) {
  return (
    typeof value === 'function' || (typeof value === 'object' && Object.values(value ?? {}).some(holdsCode))
  );
}

/** In CommonJS, webpack has loaded a chunk by the time that import() returns. */
const loader = (chunk) => `let loaded;
exports.load = () => {
  if (!loaded) import(/* webpackChunkName: "${chunk}" */ './${chunk}.js');
  return (loaded ??= __webpack_require__(require.resolveWeak('./${chunk}.js')));
};
`;

/** Rewrites the imports of a directory that holds src/ as JavaScript. */
export async function deferModules(directory, files) {
  const load = (file) => import(pathToFileURL(path.join(directory, file)));
  const save = (file, code) => fs.writeFileSync(path.join(directory, file), code);
  const chunkOf = (file) => Object.keys(DEFERRED).find((chunk) => picomatch.isMatch(file, DEFERRED[chunk]));
  for (const pattern of Object.values(DEFERRED).flat())
    if (!files.some((file) => picomatch.isMatch(file, pattern))) throw new Error(`no module is ${pattern}`);

  // The assistants import one another, and start only from their list.
  await load('platforms/index.js');
  const modules = new Map();
  for (const file of files.filter(chunkOf)) modules.set(file, await load(file));

  const stubs = Object.fromEntries(Object.keys(DEFERRED).map((chunk) => [chunk, new Map()]));
  for (const file of files) {
    const code = fs.readFileSync(path.join(directory, file), 'utf8').replace(IMPORT, (line, list, from) => {
      const target = path.posix.join(path.posix.dirname(file), from);
      const chunk = chunkOf(target);
      if (!chunk || chunk === chunkOf(file)) return line;
      const wanted = list.split(',').map((item) => {
        const [name, local = name] = item.trim().split(' as ');
        const id = `${target.replace(/\.js$/, '').replace(/\W/g, '_')}_${name}`;
        const value = modules.get(target)[name];
        return { id, name, local, target, stub: holdsCode(value) && stubOf(value, `load().${id}`) };
      });
      if (!wanted.every(({ stub }) => stub)) return line;
      for (const each of wanted) stubs[chunk].set(each.id, each);
      const stubFile = path.posix.relative(path.posix.dirname(file), `${chunk}-stubs.js`);
      return `import { ${wanted.map(({ id, local }) => `${id} as ${local}`).join(', ')} } from './${stubFile}';`;
    });
    save(file, code);
  }
  for (const [chunk, byId] of Object.entries(stubs)) {
    const lines = (write) => [...byId.values()].map(write).join('\n');
    save(
      `${chunk}.js`,
      lines(({ id, name, target }) => `export { ${name} as ${id} } from './${target}';`),
    );
    save(`${chunk}-loader.cjs`, loader(chunk));
    save(
      `${chunk}-stubs.js`,
      `import { load } from './${chunk}-loader.cjs';\n${lines(({ id, stub }) => `export const ${id} = ${stub};`)}`,
    );
  }
}
