// ncc numbers its chunks, and has no option to name them. The comments in its output say what each one holds.
import path from 'node:path';

const slug = (file) =>
  file
    .replace(/\.[cm]?js$/, '')
    .replace(/^(?:.*\/(?:src|node_modules)\/|@)/, '')
    .replace(/\W+/g, '-');

/** Has each import() of a module name the chunk that it loads. */
export function labelImports(code, file) {
  return code.replace(/\bimport\('((?!node:)[^']+)'\)/g, (_call, from) => {
    const target = from.startsWith('.') ? path.posix.join(path.posix.dirname(file), from) : from;
    return `import(/* webpackChunkName: "${slug(target)}" */ '${from}')`;
  });
}

/** File names by chunk id. A chunk that several others share is called after its largest module. */
export function nameChunks(entry, chunks) {
  const all = [entry, ...chunks.map(({ code }) => code)].join('\n');
  const labels = new Map();
  // Of the chunks that one import() loads, its own is the last.
  for (const [, label, ids] of all.matchAll(/\/\* import\(\) \| ([\w-]+) \*\/(\[.*?\]| \d+)/g))
    labels.set(Number(ids.match(/\d+/g).at(-1)), label);
  const sources = new Map(
    [...all.matchAll(/EXTERNAL MODULE: (\S+\.[cm]?js).*\n.*\((\d+)\);/g)].map(([, file, id]) => [id, file]),
  );
  const largestIn = (code) => {
    const modules = code.split(/^\/\*\*\*\/ (?=\d+:$)/m).sort((a, b) => b.length - a.length);
    const file = modules
      .map(
        (module) =>
          sources.get(/^\d*/.exec(module)[0]) ?? /[^]*CONCATENATED MODULE: (\S+\.js)/y.exec(module)?.[1],
      )
      .find(Boolean);
    return file ? `shared-${slug(file)}` : 'shared';
  };
  const names = {};
  for (const { id, code } of chunks) {
    const stem = labels.get(id) ?? largestIn(code);
    let name = stem;
    for (let count = 2; Object.values(names).includes(`${name}.js`); count++) name = `${stem}-${count}`;
    names[id] = `${name}.js`;
  }
  return names;
}
