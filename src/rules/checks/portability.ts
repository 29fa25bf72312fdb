import { groupBy } from '../../base/collections.js';
import type { Instructions } from '../../catalog/instructions.js';
import type { HookFolder, Plugin, Server } from '../../catalog/model.js';
import { installName, qualifiedName } from '../../catalog/offers.js';
import type { Prompt } from '../../catalog/prompt.js';
import { checkShape } from '../../formats/shape.js';
import { lossSentence } from '../../platforms/index.js';
import {
  partsTarget,
  type Target,
  translateHook,
  translatePart,
  translatePlugin,
} from '../../platforms/translation/translate.js';
import { aixServer, GOOD_SKILL, skill } from '../examples.js';
import { type Context, defineRule, type Report } from '../rule.js';

function reportLosses(
  resource: Prompt | Server | Plugin | HookFolder | Instructions,
  report: Report,
  { tree, platforms }: Context,
): void {
  if (platforms.length === 0) return;
  const target: Target = { tree, platforms, skills: new Set(), lossesOnly: true };
  const name = installName(resource);
  const { losses } =
    resource.kind === 'plugin'
      ? translatePlugin(resource, name, target)
      : resource.kind === 'hook'
        ? translateHook(resource, name, target)
        : translatePart(
            resource,
            name,
            resource.plugin && resource.kind !== 'instruction' ? partsTarget(target) : target,
          );
  const label = `${resource.kind} ${qualifiedName({ name, plugin: resource.kind === 'plugin' ? undefined : resource.plugin?.name })}`;
  for (const [predicate, group] of groupBy(losses, (loss) => loss.predicate)) {
    const ids = group.map(({ platform }) => platform);
    report({
      at: group[0].at(),
      message: lossSentence(ids, predicate),
      hint: 'Rewrite it in a form that every assistant supports, or accept the loss by turning this rule off.',
      portability: { resource: label, platforms: ids },
    });
  }
}

const loss = defineRule({
  id: 'portability/loss',
  severity: 'warning',
  summary: 'A resource works in each chosen assistant without loss.',
  why: 'These come from the translators that `aix sync` installs with. They run only with `--platform`, or `platforms` in aix.yaml.',
  example: () => ({
    ...aixServer({ type: 'sse', url: 'https://mcp.example.com/sse' }),
    'aix.yaml': 'platforms: [codex]\n',
  }),
  prompt: reportLosses,
  plugin: reportLosses,
  hookFolder: reportLosses,
  instruction: reportLosses,
  foreign: reportLosses,
  server(server, report, context) {
    const problems = checkShape(server.layout === 'aix' ? 'aixServer' : 'server', server.definition);
    if (problems.every(({ kind }) => kind === 'unknown-key')) reportLosses(server, report, context);
  },
});

const goCli = defineRule({
  id: 'portability/go-cli',
  severity: 'notice',
  summary: 'A resource in the aix layout can also be installed by the Go aix CLI.',
  why: 'That tool has limits that this one does not share.',
  example: () => skill(`${GOOD_SKILL}\ncompatibility: Needs git.`),
  prompt({ layout, kind, fields }, report) {
    if (layout !== 'aix' || kind === 'agent') return;
    const limits = [
      [fields.get('compatibility'), fields.get('compatibility').string !== undefined, 'Write it as a list.'],
      [fields.get('argument-hint'), Array.isArray(fields.get('argument-hint').value), 'Put it in quotes.'],
      [
        fields.get('metadata'),
        fields.get('metadata').members.some(({ value }) => typeof value === 'object' && value !== null),
        'Keep its values flat.',
      ],
      [fields.get('name'), /^\d/.test(fields.get('name').string ?? ''), 'Start it with a letter.'],
    ] as const;
    for (const [field, isPast, hint] of limits) {
      if (isPast)
        report({
          at: field.keyAt,
          message: `the Go aix CLI cannot install this form of "${field.key}"`,
          hint,
        });
    }
  },
  server({ layout, definition }, report) {
    const field = definition.get('transport');
    if (layout !== 'aix' || !/^(?:http|streamable-http|ws)$/.test(field.string ?? '')) return;
    report({
      at: field.at,
      message: `the Go aix CLI does not know the transport "${field.string ?? ''}"`,
      hint: 'Write it under "type", which that tool ignores.',
    });
  },
  folder({ owner, paths }, report, { tree }) {
    const link =
      owner.kind === 'skill' && owner.layout === 'aix'
        ? paths.find((path) => tree.entries.get(path) !== 'file')
        : undefined;
    if (link)
      report({
        at: { path: link },
        message: 'the Go aix CLI refuses a skill that contains a symbolic link',
        hint: 'Replace the link with the file.',
      });
  },
});

export const portabilityRules = [loss, goCli];
