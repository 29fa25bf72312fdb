// Runs Gemini CLI's own loaders on each case, in one process: starting the whole client takes seconds each time.
//   node gemini-loaders.js BUNDLE CASES.json VERDICTS.json
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';

const [bundle, input, output] = process.argv.slice(2);
const read = (file) => fs.readFileSync(path.join(bundle, file), 'utf8');
const main = /\{ main \} = await import\("\.\/(.*?)"\)/.exec(read('gemini.js'))[1];
const gemini = {};
for (const [, chunk] of read(main).matchAll(/from "\.\/(chunk-\w+\.js)"/g))
  Object.assign(gemini, await import(pathToFileURL(path.join(bundle, chunk))));

const defaults = gemini.loadSettings(process.cwd()).merged;

function registered(hooks) {
  const registry = new gemini.HookRegistry({ getDisabledHooks: () => [] });
  registry.processHooksConfiguration(hooks ?? {}, 'project');
  return registry.getAllHooks().length;
}

/** Throws if Gemini CLI cannot start one of the servers. A remote one is not connected to. */
async function prepare(servers) {
  const context = {
    sanitizationConfig: { allowedEnvironmentVariables: [], blockedEnvironmentVariables: [] },
    isTrustedFolder: () => true,
    emitMcpDiagnostic() {},
  };
  for (const [name, server] of Array.isArray(servers) || typeof servers !== 'object'
    ? []
    : Object.entries(servers ?? {})) {
    const transport = await gemini.createTransport(name, server, false, context);
    if (!server.command) continue;
    // Some wrong types show only when the program is spawned. One that is not installed is no fault of the file.
    await transport.start().catch((error) => {
      if (error.code !== 'ENOENT') throw error;
    });
  }
}

const LOADERS = {
  async command(root) {
    const loader = new gemini.FileCommandLoader(null);
    const command = await loader.parseAndAdaptFile(
      path.join(root, '.gemini/commands/team/plan.toml'),
      root,
      'workspace-file',
    );
    return command ? 'loads' : 'refuses';
  },
  async agent(root) {
    const { errors } = await gemini.loadAgentsFromDirectory(path.join(root, '.gemini/agents'));
    return errors.length > 0 ? 'refuses' : 'loads';
  },
  async settings(root, text) {
    const { workspace, errors } = gemini.loadSettings(root);
    const { hooks, mcpServers } = workspace.settings;
    await prepare(mcpServers);
    // An empty list asks for no hook.
    if (/Before_?tool/i.test(text) && !text.includes('[]') && registered(hooks) === 0) return 'refuses';
    return errors.length > 0 ? 'ignores' : 'loads';
  },
  async extension(root) {
    const manager = new gemini.ExtensionManager({ workspaceDir: process.cwd(), settings: defaults });
    const extension = await manager._buildExtension(root);
    if (!extension) return 'refuses';
    manager.toOutputString(extension);
    await prepare(extension.mcpServers);
    return 'loads';
  },
};

const verdicts = [];
for (const { loader, root, text } of JSON.parse(fs.readFileSync(input, 'utf8')))
  verdicts.push(await LOADERS[loader](root, text).catch(() => 'refuses'));
fs.writeFileSync(output, JSON.stringify(verdicts));
process.exit(0);
