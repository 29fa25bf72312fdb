// `rules`, `diff` and `<kind> init`.
import fs from 'node:fs';
import { unique } from '../base/collections.js';
import { InputError } from '../base/errors.js';
import { didYouMean, enumerate, quote } from '../base/phrases.js';
import type { Kind } from '../catalog/model.js';
import { changedText, changedTextSection } from '../report/changed-text.js';
import { changeSections, changesPhrase, changesText } from '../report/changes.js';
import { assemble } from '../report/markdown.js';
import { ruleJson, rulesText, ruleText } from '../report/rules.js';
import { clean } from '../report/text.js';
import { RULES } from '../rules/index.js';
import { scaffold } from '../scaffold/scaffold.js';
import { COMPONENTS } from '../scaffold/templates.js';
import { diff } from '../validate/baseline.js';
import { colors, print, printJson } from './terminal.js';

export function rulesCommand(id: string | undefined, { json }: { json?: boolean }): void {
  const one = RULES.find((rule) => rule.id === id);
  const listed = RULES.filter(
    (rule) => id === undefined || rule.id.startsWith(`${id.replace(/\/\*?$/, '')}/`),
  );
  if (!one && listed.length === 0) {
    throw new InputError(`there is no rule ${quote(id ?? '')}`, {
      code: 'ErrNotFound',
      hint:
        didYouMean(
          id ?? '',
          RULES.map((rule) => rule.id),
        ) ?? '`aix rules` lists them.',
    });
  }
  if (json) printJson(one ? ruleJson(one) : listed.map(ruleJson));
  else print(one ? ruleText(one) : rulesText(listed));
}

export async function diffCommand(
  ref: string,
  { format, patch }: { format: 'pretty' | 'json' | 'markdown'; patch?: boolean },
): Promise<void> {
  const { base, changes } = await diff(fs.realpathSync(process.cwd()), ref, patch);
  const { urgent, rest } = changeSections(changes);
  if (format === 'json') printJson({ version: 1, base, changes });
  else
    print(
      format === 'markdown'
        ? assemble([
            changesPhrase(changes, true),
            ...urgent,
            changedTextSection(changes, `aix diff ${ref} --patch`),
            ...rest,
          ]).trimEnd()
        : `${changesText(changes, colors)}\n\n${changedText(changes, colors)}`.replace(/\n+$/, ''),
    );
}

export async function scaffoldCommand(
  kind: Kind | 'marketplace',
  name: string,
  flags: { with?: string[]; dryRun?: boolean },
): Promise<void> {
  const words = (flags.with ?? ['skills'])
    .flatMap((text) => text.toLowerCase().split(/[\s,]+/))
    .filter(Boolean);
  const components = words.map((word) => {
    const component = COMPONENTS.find((each) => each === word || each === `${word}s`);
    if (component) return component;
    throw new InputError(`a plugin has no ${quote(word)}`, {
      hint: `Choose among ${enumerate(COMPONENTS)}.`,
    });
  });
  const drafts = await scaffold(kind, name, process.cwd(), {
    components: unique(components),
    dryRun: flags.dryRun,
  });
  for (const { path, isEdit } of drafts) {
    print(
      `${flags.dryRun ? `Would ${isEdit ? 'update' : 'create'}` : isEdit ? 'Updated' : 'Created'} ${clean(path)}`,
    );
  }
}
