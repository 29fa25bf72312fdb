/** Stable codes that scripts may match on. */
export type ErrorCode =
  | 'ErrNotFound'
  | 'ErrInvalidURL'
  | 'ErrNameCollision'
  | 'ErrInvalidName'
  | 'ErrCloneFailed'
  | 'ErrUpdateFailed';

export interface ErrorOptions {
  /** What to do about it. */
  hint?: string;
  code?: ErrorCode;
  /** One line for each file or resource concerned. */
  details?: string[];
  /** The line at fault, for an annotation. */
  at?: { file: string; line: number; column: number };
}

/** A failure that users read: a cause and a remedy, never a stack trace. */
export abstract class AixError extends Error {
  abstract readonly exitCode: 1 | 2;

  constructor(
    message: string,
    readonly options: ErrorOptions = {},
  ) {
    super(message);
  }
}

/** The input is at fault: a name, an argument, a conflict. */
export class InputError extends AixError {
  readonly exitCode = 1;
}

/** The environment is at fault: git, the network, the disk. */
export class EnvironmentError extends AixError {
  readonly exitCode = 2;
}

/** For a `catch` around work that a run can do without. A bug is still thrown. */
export function orNothing(error: unknown): undefined {
  if (error instanceof AixError) return undefined;
  throw error;
}

export function systemCode(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | null | undefined)?.code;
  return typeof code === 'string' ? code : undefined;
}

export function messageOf(error: unknown): string {
  const message = (error as { message?: unknown } | null | undefined)?.message;
  return typeof message === 'string' ? message : String(error);
}

const SYSTEM_HINTS: Record<string, string> = {
  ENOSPC: 'Free some disk space and run the command again.',
  EDQUOT: 'Free some disk space and run the command again.',
  EACCES: 'Check the permissions of that path.',
  EPERM: 'Check the permissions of that path, and that no other program holds it open.',
  EROFS: 'That file system is read-only.',
};

export function asAixError(error: unknown): AixError {
  if (error instanceof AixError) return error;
  const code = systemCode(error);
  const hint = code
    ? (SYSTEM_HINTS[code] ?? 'Check that path and run the command again.')
    : 'This is a bug in aix. Run it again with AIX_DEBUG=1 and report the output.';
  return new EnvironmentError(messageOf(error), { hint });
}
