// What the installed resources add to every conversation, in each assistant.
import { groupBy, own } from '../../base/collections.js';
import { enumerate } from '../../base/phrases.js';
import { INSTRUCTION_BUDGET, measureListing, toTokens } from '../../catalog/listing.js';
import { type Lock, splitId } from '../../lock/lock.js';
import type { Project } from '../../lock/project.js';
import { PLATFORMS } from '../../platforms/index.js';
import type { PlatformId } from '../../platforms/platform.js';
import type { Supplier } from '../plan.js';
import { builtLoads, installedLoads, type Load } from './context-loads.js';
import { savedLoads } from './saved-loads.js';

/** In tokens. */
export interface ContextCost {
  platform: PlatformId;
  tokens: number;
  /** Set by a sync or an update. */
  before?: number;
  skills: number;
  commands: number;
  agents: number;
  instructions: number;
  largest: { resource: string; tokens: number }[];
}

export function tokensIn(loads: readonly Load[]): number {
  return toTokens(measureListing(loads).total);
}

function largestOf(loads: readonly Load[]): ContextCost['largest'] {
  const resources = [...groupBy(loads, ({ resource }) => resource)]
    .map(([resource, group]) => ({ resource, listed: measureListing(group).total }))
    .filter(({ listed }) => listed > 0);
  return measureListing(resources).largest.map(({ resource, listed }) => ({
    resource,
    tokens: toTokens(listed),
  }));
}

export function costsOf(loads: readonly Load[], platforms: readonly PlatformId[]): ContextCost[] {
  return platforms.map((platform) => {
    const mine = loads.filter((load) => load.platform === platform);
    const [skills = 0, commands = 0, agents = 0, instructions = 0] = [
      'skill',
      'command',
      'agent',
      'instruction',
    ].map((part) => tokensIn(mine.filter((load) => load.part === part)));
    const tokens = skills + commands + agents + instructions;
    return { platform, tokens, skills, commands, agents, instructions, largest: largestOf(mine) };
  });
}

export function about(tokens: number): string {
  return String(tokens).replace(/\B(?=(?:\d{3})+$)/g, ',');
}

export function budgetWarnings(loads: readonly Load[]): string[] {
  const advice = (among: readonly Load[]): string => {
    const names = largestOf(among).map(({ resource, tokens }) => {
      const { kind, name } = splitId(resource);
      return `${kind} ${name} (${about(tokens)})`;
    });
    return `The largest: ${enumerate(names)}. Name only those that you need in aix.yaml.`;
  };
  const byPlatform = [...groupBy(loads, ({ platform }) => platform)];
  const listings = byPlatform.flatMap(([platform, mine]) => {
    const { budget } = PLATFORMS[platform].listing;
    const listed = mine.filter(({ part }) => part === 'skill' || part === 'command');
    if (!budget || measureListing(listed).total <= budget.characters) return [];
    return `${PLATFORMS[platform].title} has room for about ${about(toTokens(budget.characters))} tokens in its list of skills, and these take about ${about(tokensIn(listed))}, so it will ${budget.effect}. ${advice(listed)}`;
  });
  const burdened = byPlatform
    .map(([platform, mine]) => ({ platform, sent: mine.filter(({ part }) => part === 'instruction') }))
    .filter(({ sent }) => measureListing(sent).total > INSTRUCTION_BUDGET)
    .sort((a, b) => tokensIn(b.sent) - tokensIn(a.sent));
  const [worst] = burdened;
  if (!worst) return listings;
  const amounts = burdened.map(
    ({ platform, sent }) => `${Math.round(tokensIn(sent) / 1000)},000 in ${PLATFORMS[platform].title}`,
  );
  return [
    ...listings,
    `the instructions add many tokens to every request: about ${enumerate(amounts)}. ${advice(worst.sent)}`,
  ];
}

/**
 * Call it before the plan is applied. It has nothing to say where no assistant's cost changes. `isIntact` says that
 * the installed files are as the lock has them.
 */
export async function contextChange(
  project: Project,
  suppliers: readonly Supplier[],
  next: Lock,
  isIntact: boolean,
): Promise<{ loads: Load[]; context?: ContextCost[]; warnings: string[] }> {
  const { disk, lockBytes, platforms } = project;
  const installed =
    (isIntact && lockBytes ? savedLoads(disk, lockBytes) : undefined) ?? (await installedLoads(project));
  const before = costsOf(installed, platforms);
  const supplied = new Set(suppliers.map(({ id }) => id));
  const carried = installed.filter(
    ({ resource }) => !supplied.has(resource) && own(next.resources, resource),
  );
  const loads = [...carried, ...builtLoads(project, suppliers)];
  const context = costsOf(loads, platforms).map((cost, index) => ({
    ...cost,
    before: before[index]?.tokens ?? 0,
  }));
  return context.some(({ tokens, before: was }) => tokens !== was)
    ? { loads, context, warnings: budgetWarnings(loads) }
    : { loads, warnings: [] };
}
