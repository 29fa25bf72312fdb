// Runs a built bundle again and again, as if each run were a new process: with its own arguments, directory,
// environment and modules. Only the compiled code is kept, which is most of what a short run costs.
const asyncHooks = require('node:async_hooks');
const channels = require('node:diagnostics_channel');
const Module = require('node:module');

const compiled = new Map();
const { _compile } = Module.prototype;
Module.prototype._compile = function (source, file) {
  if (compiled.get(file)?.source !== source) {
    const body = source.replace(/^#!.*/, '');
    _compile.call(
      this,
      `module.run = function (exports, require, module, __filename, __dirname) {${body}\n}`,
      file,
    );
    compiled.set(file, { source, run: this.run });
  }
  const load = Object.assign((id) => this.require(id), Module.createRequire(file));
  return compiled.get(file).run.call(this.exports, this.exports, load, this, file, this.path);
};

/** What the run has attached to Node itself, and a process would lose when it ends. */
const undo = [];
const { subscribe } = channels;
subscribe('net.client.socket', ({ socket }) => undo.push(() => socket.destroy()));
channels.subscribe = (name, listener) => {
  undo.push(() => channels.unsubscribe(name, listener));
  subscribe(name, listener);
};
asyncHooks.AsyncLocalStorage = class extends asyncHooks.AsyncLocalStorage {
  constructor(...args) {
    super(...args);
    undo.push(() => this.disable());
  }
};
for (const emitter of [process.stdout, process.stderr])
  emitter.on('newListener', (event, listener) => undo.push(() => emitter.off(event, listener)));

function finish() {
  const code = process.exitCode ?? 0;
  process.exitCode = undefined;
  for (const step of undo.splice(0)) step();
  for (const file of Object.keys(require.cache)) delete require.cache[file];
  process.chdir(__dirname);
  process.channel.ref();
  process.send(code);
}

process.on('message', ({ args, cwd, env }) => {
  for (const name of Object.keys(process.env)) delete process.env[name];
  for (const [name, value] of Object.entries(env)) process.env[name] = value;
  process.chdir(cwd);
  process.argv = [process.execPath, ...args];
  // The run is over when it leaves the event loop empty, which is when a process would exit.
  process.channel.unref();
  process.once('beforeExit', finish);
  Module._load(args[0], null, true);
});
