// `validate.schemas`: a repository's own rules for the frontmatter or JSON of each kind.
import type { ValidateFunction } from 'ajv';
import { uniqueBy } from '../../base/collections.js';
import { LIMITS } from '../../base/limits.js';
import { quote } from '../../base/phrases.js';
import { distinctInstructions, isRepositoryGuide, openInstructions } from '../../catalog/instructions.js';
import type { Catalog } from '../../catalog/model.js';
import { isInline, openPrompt } from '../../catalog/prompt.js';
import type { Field } from '../../formats/field.js';
import type { Problem, Report } from '../../rules/rule.js';
import type { Workspace } from '../workspace.js';
import { BadSchema, compileSchema } from './compile.js';
import { isSummary, problemOf } from './sentences.js';
import { OutOfTime, withinTime } from './time-limit.js';

/** For one schema over all its files, so that many slow files cannot add up to a hang. */
const MILLISECONDS = { base: 3000, perFile: 10 };

/** What does not parse has a finding of its own, and is left out. */
function subjectsOf(catalog: Catalog, kind: string): (Field | undefined)[] {
  const { tree } = catalog;
  if (kind === 'mcp') return catalog.servers.map(({ definition }) => definition);
  if (kind === 'plugin') return catalog.plugins.map(({ manifest }) => manifest);
  if (kind === 'marketplace') return catalog.marketplaces.map(({ root }) => root);
  if (kind === 'hook') return catalog.hooks.map(({ wrapper }) => wrapper);
  if (kind === 'instruction') {
    return distinctInstructions(catalog)
      .filter((found) => !found.copy && !isRepositoryGuide(found))
      .map((found) => openInstructions(tree, found).frontmatter)
      .map(({ readable, fields }) => (readable ? fields : undefined));
  }
  return catalog.prompts
    .filter((found) => found.kind === kind && !found.copy && !isInline(found))
    .map((found) => openPrompt(tree, found))
    .map(
      ({ native, frontmatter }) => native?.root ?? (frontmatter.readable ? frontmatter.fields : undefined),
    );
}

function problemsOf(validate: ValidateFunction, setting: Field, subjects: Field[]): Problem[] {
  let current: Field | undefined;
  try {
    const errors = withinTime(MILLISECONDS.base + MILLISECONDS.perFile * subjects.length, () =>
      subjects.flatMap((subject) => {
        current = subject;
        const found = validate(subject.value) ? [] : (validate.errors ?? []);
        // Twice the limit, so that the collector still says that it left some out.
        return found.slice(0, 2 * LIMITS.findingsPerRuleAndFile).map((error) => ({ error, subject }));
      }),
    );
    return errors
      .filter(({ error }) => !isSummary(error))
      .map(({ error, subject }) =>
        problemOf(error, subject, `the ${setting.key === 'mcp' ? 'server' : setting.key}`),
      );
  } catch (error) {
    const isEndless = (error as Error).name === 'RangeError';
    if (!isEndless && !(error instanceof OutOfTime)) throw error;
    throw new BadSchema({
      at: setting.at,
      message: `the schema ${quote(setting.string ?? '', 200)} does not finish on ${current?.file.path ?? 'its files'}`,
      hint: isEndless
        ? 'Remove the "$ref" that refers back to itself.'
        : 'Simplify its patterns. A repeat inside a repeat, as in "(a+)+", can take for ever.',
    });
  }
}

/** `misfit` is told of resources, and `unusable` of schemas. */
export function checkHouseRules(
  { manifest, catalog, schemas, config }: Workspace,
  misfit: Report,
  unusable: Report,
): void {
  if (!schemas) return;
  for (const setting of manifest?.root.get('validate', 'schemas').members ?? []) {
    if (!setting.string) continue;
    try {
      const validate = compileSchema(schemas, setting);
      const subjects = subjectsOf(catalog, setting.key).filter(
        (subject): subject is Field => subject?.exists === true && !config.ignore?.(subject.file.path),
      );
      const distinct = uniqueBy(subjects, ({ file, path }) => JSON.stringify([file.path, path]));
      for (const problem of problemsOf(validate, setting, distinct)) misfit(problem);
    } catch (error) {
      if (!(error instanceof BadSchema)) throw error;
      unusable(error.problem);
    }
  }
}
