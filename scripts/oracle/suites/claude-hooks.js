// A plugin's hooks/hooks.json.
import { HOOK_SAMPLES } from '../claude-hook-samples.js';
import { inPlugin, refusedIfLogged } from '../claude-plugin-file.js';
import { casesOf } from '../mistakes.js';

export const client = 'claude';

const layOut = inPlugin('hooks/hooks.json');
const { guard, after } = HOOK_SAMPLES;
const BY_HAND = {
  unwrapped: after,
  'guard-beside': { hooks: after, ...guard },
  'wrapped-twice': { hooks: { hooks: after } },
  'no-modules': { modules: [] },
  'modules-string': { hooks: after, modules: './hooks.js' },
  'modules-number': { hooks: after, modules: [7] },
  'key-of-another-type': { hooks: { Stop: [{ hooks: [{ type: 'command', command: 'true', url: 7 }] }] } },
  'group-description': { hooks: { Stop: [{ description: 7, hooks: [] }] } },
};

export const cases = () => [
  ...casesOf('file', { $schema: 'hooks', description: 'Checks', hooks: {} }, layOut),
  ...Object.entries(HOOK_SAMPLES).flatMap(([name, hooks]) =>
    casesOf(name, { hooks }, layOut).filter(
      ({ place, mistake }) => /^(?:guard|after) |\/0\/hooks\/0\//.test(place) || mistake === 'none',
    ),
  ),
  ...Object.entries(BY_HAND).map(([mistake, value]) => ({ place: 'keys', mistake, ...layOut(value) })),
];

export const ask = refusedIfLogged(/entry ignored|Failed to load hooks/);
