// AGENTS.md and its like. What each assistant makes of them is in its instructions.ts in src/platforms.
import type { InstructionFault } from '../../catalog/instructions.js';
import { markdown } from '../examples.js';
import { defineRule, type Rule } from '../rule.js';

function faultRule(kind: InstructionFault['kind'], about: Pick<Rule, 'summary' | 'why' | 'example'>): Rule {
  return defineRule({
    id: `instructions/${kind}`,
    severity: 'warning',
    ...about,
    instructionFault(fault, report) {
      if (fault.kind === kind) report({ ...fault, severity: fault.isMild ? 'notice' : undefined });
    },
  });
}

export const instructionRules = [
  faultRule('broken-import', {
    summary: 'An `@path` import in an instruction file points to a file.',
    why: 'The text never reaches the model, and nothing says so. Gemini CLI treats any `@word` outside backticks as an import, and replaces it with a comment.',
    example: () => ({ 'CLAUDE.md': 'Follow @docs/style.md\n' }),
  }),
  faultRule('lost-scope', {
    summary: 'The paths that a rule applies to are stated as its assistant reads them.',
    why: 'Otherwise the rule is sent always, or never. The key is `paths` for Claude Code, `applyTo` for Copilot and `globs` for Cursor.',
    example: () => ({ '.claude/rules/style.md': markdown('globs: "src/**/*.ts"', 'Prefer const.') }),
  }),
  faultRule('too-long', {
    summary: 'AGENTS.md fits in what Codex reads.',
    why: "Codex silently cuts the files from the root down at 32 KiB in all, or at `project_doc_max_bytes`. For a subfolder's file this is a notice.",
    example: () => ({
      'AGENTS.md': 'Keep each change small.\nDescribe it in one sentence.\n',
      '.codex/config.toml': 'project_doc_max_bytes = 24\n',
    }),
  }),
];
