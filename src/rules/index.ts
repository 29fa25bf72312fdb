import { agentRules } from './checks/agent.js';
import { commandRules } from './checks/command.js';
import { configRules } from './checks/config.js';
import { fileRules } from './checks/file.js';
import { frontmatterRules } from './checks/frontmatter.js';
import { hookRules } from './checks/hook.js';
import { hookCommandRules } from './checks/hook-command.js';
import { houseRules } from './checks/house.js';
import { instructionRules } from './checks/instructions.js';
import { jsonRules } from './checks/json.js';
import { layoutRules } from './checks/layout.js';
import { linkRules } from './checks/link.js';
import { lspRules } from './checks/lsp.js';
import { marketplaceRules } from './checks/marketplace.js';
import { marketplaceReferenceRules } from './checks/marketplace-references.js';
import { matcherRules } from './checks/matcher.js';
import { mcpRules } from './checks/mcp.js';
import { nativeRules } from './checks/native.js';
import { organisationRules } from './checks/organisation.js';
import { pluginRules } from './checks/plugin.js';
import { pluginComponentRules } from './checks/plugin-components.js';
import { pluginExtraRules } from './checks/plugin-extras.js';
import { portabilityRules } from './checks/portability.js';
import { safetyRules } from './checks/safety.js';
import { scriptRules } from './checks/script.js';
import { settingsRules } from './checks/settings.js';
import { skillRules } from './checks/skill.js';
import { toolRules } from './checks/tool.js';
import type { Rule } from './rule.js';

export const RULES: readonly Rule[] = [
  layoutRules,
  fileRules,
  jsonRules,
  frontmatterRules,
  skillRules,
  commandRules,
  agentRules,
  toolRules,
  linkRules,
  scriptRules,
  pluginRules,
  pluginComponentRules,
  pluginExtraRules,
  marketplaceRules,
  marketplaceReferenceRules,
  hookRules,
  hookCommandRules,
  matcherRules,
  mcpRules,
  lspRules,
  settingsRules,
  nativeRules,
  instructionRules,
  safetyRules,
  organisationRules,
  portabilityRules,
  houseRules,
  configRules,
].flat();
