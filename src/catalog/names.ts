export const MAX_NAME_LENGTH = 64;

/** The strictest of the naming rules, which every assistant and the Go CLI accept. */
export function isPortableName(name: string): boolean {
  return name.length <= MAX_NAME_LENGTH && /^[a-z][a-z0-9]*(?:-[a-z0-9]+)*$/.test(name);
}

export function isKebabCase(name: string): boolean {
  return /^[a-z0-9]+(?:-[a-z0-9]+)*$/.test(name.slice(0, 1000));
}

/** The nearest kebab-case name; empty if nothing of it can be kept. */
export function slugOf(name: string): string {
  return name
    .slice(0, 1000)
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, '-')
    .replace(/^-/, '')
    .slice(0, MAX_NAME_LENGTH)
    .replace(/-$/, '');
}
