// A skill's agents/openai.yaml. The skill loads whatever this holds, but without its policy.
import { join } from '../../base/paths.js';
import type { Catalog } from '../../catalog/model.js';
import {
  addNative,
  type Fault,
  type NativeFormat,
  neverRead,
  shapeFaults,
  SYNTAXES,
  withoutBom,
} from '../../catalog/native.js';

const POLICY = /^allow[-_]?implicit[-_]?invocation$/i;

const METADATA: NativeFormat = {
  reader: 'codex',
  noun: 'file',
  parse: withoutBom(SYNTAXES.yaml),
  consequence: 'drops-file',
  faults: ({ root }) =>
    shapeFaults('codex.skill-metadata', root, 'drops-file').map((fault): Fault =>
      fault.kind === 'unknown-key' && POLICY.test(fault.field?.key ?? '')
        ? { ...fault, consequence: 'ignores', hint: 'Write "allow_implicit_invocation" under "policy".' }
        : fault,
    ),
};

const MISNAMED = neverRead('codex', 'the file must be named openai.yaml', 'Rename it.');

export function addSkillMetadata(catalog: Catalog, directory: string): void {
  const folder = join(directory, 'agents');
  const names = catalog.tree.list(folder);
  const name = ['openai.yaml', 'openai.yml'].find((each) => names.includes(each));
  if (name && catalog.tree.isFile(join(folder, name)))
    addNative(catalog, {
      path: join(folder, name),
      directory,
      format: name === 'openai.yaml' ? METADATA : MISNAMED,
    });
}
