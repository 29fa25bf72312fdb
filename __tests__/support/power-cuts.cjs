// Preloaded into the CLI. It tracks what has been flushed below CUT_BELOW, and before each flush, rename and
// removal, and at the end, writes into CUT_INTO the states that a power cut could leave there.
const fs = require('node:fs');
const path = require('node:path');

const { CUT_BELOW, CUT_INTO } = process.env;
const real = { ...fs };
/** Which directories reach the disk without a flush. A file's bytes never wholly do. */
const LUCKY = [
  () => false,
  () => true,
  (at) => at.includes('.aix-staging'),
  (at) => !at.includes('.aix-staging'),
];
const nodes = new Map();
const written = new Map();
const report = { during: [], afterwards: [], flushes: 0 };

function nodeAt(file) {
  const stats = real.statSync(file);
  // It stays open, so that its inode is not used again.
  if (!nodes.has(stats.ino))
    nodes.set(stats.ino, { held: real.openSync(file), isDirectory: stats.isDirectory() });
  const node = Object.assign(nodes.get(stats.ino), { mode: stats.mode });
  node.live = node.isDirectory
    ? real
        .readdirSync(file)
        .filter((name) => !/^\.aix-state|yaml\.lock$/.test(name))
        .map((name) => [name, nodeAt(path.join(file, name))])
    : real.readFileSync(file);
  return node;
}

function remains(node, at, isLucky) {
  if (node.isDirectory) {
    const entries = (isLucky(at) ? node.live : node.flushed) ?? [];
    return [[at], ...entries.flatMap(([name, child]) => remains(child, `${at}/${name}`, isLucky))];
  }
  // An unflushed file is empty, or if it is long, zeros after its first page.
  const torn = node.live.length > 4096 ? Buffer.from(node.live).fill(0, 4096) : Buffer.alloc(0);
  return [[at, (node.flushed ?? torn).toString('latin1'), node.mode]];
}

function cut(list) {
  const root = nodeAt(CUT_BELOW);
  for (const isLucky of LUCKY) {
    const state = remains(root, '', isLucky);
    const key = JSON.stringify([list, state]);
    if (written.has(key)) continue;
    const name = String(written.size);
    written.set(key, name);
    report[list].push(name);
    for (const [at, text, mode] of state) {
      const file = path.join(CUT_INTO, name, at);
      if (text === undefined) real.mkdirSync(file);
      else real.writeFileSync(file, text, { encoding: 'latin1', mode });
    }
  }
}

/** Returns what to do once the flush has ended. */
function startFlush(descriptor) {
  cut('during');
  const node = nodes.get(real.fstatSync(descriptor).ino);
  const live = node?.live;
  return () => {
    if (!node) return;
    node.flushed = live;
    report.flushes++;
  };
}

nodeAt(CUT_BELOW);
for (const node of nodes.values()) node.flushed = node.live;
for (const name of ['renameSync', 'rmSync', 'unlinkSync']) {
  fs[name] = (...args) => (cut('during'), real[name](...args));
}
fs.fsyncSync = (descriptor) => startFlush(descriptor)();
fs.fsync = (descriptor, callback) => {
  const end = startFlush(descriptor);
  setImmediate(() => (end(), callback(null)));
};
process.on('exit', () => {
  cut('afterwards');
  real.writeFileSync(path.join(CUT_INTO, 'report.json'), JSON.stringify(report));
});
