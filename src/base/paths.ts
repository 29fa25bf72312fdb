// Paths inside a tree or a project: relative, with "/", and "" for the root.
import path from 'node:path';

const NEEDS_NORMALIZING = /(?:^|\/)\.{0,2}(?:\/|$)/;

export function join(...parts: string[]): string {
  const plain = parts.join('/');
  if (!NEEDS_NORMALIZING.test(plain)) return plain;
  const joined = path.posix.join(...parts).replace(/\/$/, '');
  return joined === '.' ? '' : joined;
}

export function parentOf(file: string): string {
  return file.slice(0, Math.max(0, file.lastIndexOf('/')));
}

export function baseName(file: string): string {
  return file.slice(file.lastIndexOf('/') + 1);
}

/** The directories above a path, nearest first, without the root. */
export function ancestorsOf(file: string): string[] {
  const found: string[] = [];
  for (let directory = parentOf(file); directory; directory = parentOf(directory)) found.push(directory);
  return found;
}

export function isWithin(file: string, directory: string): boolean {
  if (directory === '') return file !== '..' && !file.startsWith('../');
  return file === directory || file.startsWith(`${directory}/`);
}

/** `file` as seen from a directory that holds it. */
export function below(directory: string, file: string): string {
  return directory === '' ? file : file.slice(directory.length + 1);
}

/** The path from one OS path to another, with "/". */
export function relativePath(from: string, to: string, os: path.PlatformPath = path): string {
  return os.relative(from, to).split(os.sep).join('/');
}

/** Whether one OS path is, or lies below, another. */
export function contains(directory: string, file: string, os: path.PlatformPath = path): boolean {
  return !os.isAbsolute(os.relative(directory, file)) && isWithin(relativePath(directory, file, os), '');
}

/** What macOS and Windows take to be one name. */
export function foldCase(file: string): string {
  return file.normalize('NFC').toLowerCase();
}

/** Whether a path could reach anything but a plain file below its root, on any OS. */
export function isUnsafePath(file: string): boolean {
  return /(?:^|\/)(?:(?:\.{0,2}|\.git[. ]*|git~1)(?:\/|$)|[a-z]:)|[\\\0]/i.test(file);
}

/** Why Windows cannot store a path, if it cannot. */
export function windowsProblem(file: string): string | undefined {
  for (const part of file.split('/')) {
    if (/^(?:con|prn|aux|nul|com[1-9]|lpt[1-9])(?:\.|$)/i.test(part))
      return `"${part}" is a reserved device name`;
    // eslint-disable-next-line no-control-regex -- Windows forbids control characters
    if (/[<>:"|?*\\\x00-\x1f]/.test(part)) return `"${part}" contains a character that Windows forbids`;
    if (/[. ]$/.test(part)) return `"${part}" ends in a dot or a space`;
  }
  return undefined;
}
