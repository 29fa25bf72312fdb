// A package in the Agent Plugins format. Codex holds it to the specification, so Codex's verdict counts.
import { join } from '../../base/paths.js';
import type { Catalog, Plugin } from '../../catalog/model.js';
import { type NativeFormat, SYNTAXES, withoutBom } from '../../catalog/native.js';
import { readText } from '../../catalog/read.js';
import type { Field } from '../../formats/field.js';
import type { Tree } from '../../tree/tree.js';
import { addPackage, addServers, addSkills, readNative } from '../reading/packages.js';

const JSON_FILE = { reader: 'codex', parse: withoutBom(SYNTAXES.json), consequence: 'drops-file' } as const;
const MANIFEST: NativeFormat = { ...JSON_FILE, noun: 'plugin', shape: 'agent-plugins.plugin' };
const SERVERS: NativeFormat = { ...JSON_FILE, noun: 'file', shape: 'agent-plugins.mcp' };

/** Goes by the text, so that a manifest with a syntax error is still known for one. */
export function isAgentPlugin(tree: Tree, directory: string): boolean {
  const path = join(directory, 'plugin.json');
  return (
    tree.isFile(path) &&
    /"\$schema"\s*:\s*"https:\/\/agent-plugins\.org\/schemas\//.test(readText(tree, path).text)
  );
}

export function addAgentPlugin(catalog: Catalog, directory: string, entry?: Field): Plugin {
  const manifest = readNative({ catalog, directory }, join(directory, 'plugin.json'), MANIFEST)?.root;
  const site = addPackage(catalog, { dialect: 'agent-plugins', reader: 'codex', directory, manifest, entry });
  addSkills(site, join(directory, 'skills'));
  const servers = readNative(site, join(directory, 'mcp.json'), SERVERS);
  if (servers) addServers(site, servers.root.get('mcpServers'));
  return site.plugin;
}
