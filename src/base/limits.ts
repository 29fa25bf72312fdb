const MIB = 1024 * 1024;

/** Ceilings far above real use. docs/security.md lists them. */
export const LIMITS = {
  documentBytes: 4 * MIB,
  frontmatterBytes: MIB / 16,
  nesting: 64,
  yamlAliases: 100,
  resourceFiles: 10_000,
  resourceBytes: 128 * MIB,
  treeFiles: 500_000,
  sourceBytes: 1024 * MIB,
  linkHops: 40,
  findingsPerRuleAndFile: 50,
} as const;

export function formatBytes(bytes: number): string {
  return bytes >= MIB ? `${Number((bytes / MIB).toFixed(1))} MiB` : `${Math.ceil(bytes / 1024)} KiB`;
}
