/** A command to paste into a shell, in which no word is expanded. */
export function commandLine(...words: string[]): string {
  const quoted = (word: string): string =>
    process.platform === 'win32' ? `"${word.replaceAll('"', '""')}"` : `'${word.replaceAll("'", "'\\''")}'`;
  return words
    .map((word) => (/^[\w./][\w@+=:,./#-]*$|^--?[a-z-]+$/.test(word) ? word : quoted(word)))
    .join(' ');
}

/** Flags as they are typed, without those that are not set. */
export function flagWords(flags: Record<string, string | boolean | undefined>): string[] {
  return Object.entries(flags).flatMap(([name, value]) =>
    typeof value === 'string' ? [`--${name}`, value] : value ? [`--${name}`] : [],
  );
}
