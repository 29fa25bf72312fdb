export const MIB = 1024 * 1024;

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

/** For git and for downloads alike. */
export const MOST_REDIRECTS = 5;
export const RETRY_DELAYS_MS = [300, 1500];

export function formatBytes(bytes: number): string {
  return bytes >= MIB ? `${Number((bytes / MIB).toFixed(1))} MiB` : `${Math.ceil(bytes / 1024)} KiB`;
}

function positive(name: string): number | undefined {
  const chosen = Number(process.env[name]);
  return chosen > 0 ? chosen : undefined;
}

/** How long git or a server may stay silent. */
export function timeoutSeconds(): number {
  return positive('AIX_GIT_TIMEOUT') ?? 120;
}

/** The most bytes that one git fetch may download. */
export function fetchLimit(): number {
  return (positive('AIX_FETCH_LIMIT') ?? 1024) * MIB;
}
