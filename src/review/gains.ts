// What a resource can do now that it could not before.
import { uniqueBy } from '../base/collections.js';
import { printable, truncate } from '../base/phrases.js';
import { redact } from '../base/secrets.js';
import { covers, formatToolRule, type ToolPolicy, type ToolRule } from '../catalog/tools.js';
import type { PowerKind } from './abilities.js';
import type { Powers } from './powers.js';

export interface Gain {
  kind: PowerKind;
  description: string;
  /** Text from the repository, with credentials masked. */
  detail?: string;
}

function shown(text: string): string {
  return printable(truncate(redact(text.slice(0, 1000)), 300));
}

function listed(description: string, rules: ToolRule[]): Gain[] {
  const detail = shown(rules.map(formatToolRule).join(', '));
  return rules.length ? [{ kind: 'tools', description, detail }] : [];
}

function toolGains(before: ToolPolicy | undefined, after: ToolPolicy, isAgent: boolean): Gain[] {
  const among = (rules: ToolRule[]) => (rule: ToolRule) => rules.some((wide) => covers(wide, rule));
  const { allow: allowed, deny: denied, ask: asked } = before ?? { allow: [], deny: [], ask: [] };
  const isUsable = (rule: ToolRule): boolean =>
    !among(after.deny)(rule) &&
    (!isAgent || (after.allow?.some(({ tool }) => covers({ tool }, rule)) ?? true));
  const gains: Gain[] = [];
  if (after.allow === undefined && allowed !== undefined) {
    const description = before ? 'may now use every tool, because its list is gone' : 'may use every tool';
    gains.push(
      ...(after.deny.length
        ? listed(`${description}, except`, after.deny)
        : [{ kind: 'tools' as const, description }]),
    );
  } else if (after.allow && allowed) {
    const wider = after.allow.filter((rule) => !among(allowed)(rule) && !among(after.deny)(rule));
    gains.push(...listed(`may ${before ? 'now ' : ''}use${isAgent ? '' : ', without asking'}`, wider));
  }
  const unasked = asked.filter((tool) => !after.ask.includes(tool)).map((tool) => ({ tool }));
  return [
    ...gains,
    ...listed('is no longer denied', denied.filter(isUsable)),
    ...listed('no longer asks before it uses', unasked.filter(isUsable)),
  ];
}

/** `before` is undefined for a resource that is new. */
export function gainsOf(before: Powers | undefined, after: Powers, isAgent: boolean): Gain[] {
  const identity = ({ slot, digest }: { slot: string; digest: string }): string => `${slot}\0${digest}`;
  const had = new Set(before?.abilities.map(identity));
  const has = new Set(after.abilities.map(identity));
  const vacated = new Set(before?.abilities.filter((old) => !has.has(identity(old))).map(({ slot }) => slot));
  const abilities = uniqueBy(after.abilities, identity)
    .filter((ability) => !had.has(identity(ability)))
    .map(({ kind, noun, slot, detail }) => ({
      kind,
      description: shown(`${vacated.has(slot) ? 'changed' : 'new'} ${noun}`),
      detail: shown(detail),
    }));
  return [...(after.policy ? toolGains(before?.policy, after.policy, isAgent) : []), ...abilities];
}
