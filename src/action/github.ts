// GitHub's API, with the retries and the paging that Octokit leaves to its caller.
import type { getOctokit } from '@actions/github';
import { setTimeout as sleep } from 'node:timers/promises';
import { EnvironmentError, messageOf } from '../base/errors.js';

const MOST_RETRIES = 3;
const LONGEST_WAIT_S = 120;
const TIMEOUT_MS = 30_000;
const PAGE = 100;
const MOST_PAGES = 100;

/** A comment or a pull request body may have 65,536 characters. This leaves room for our marker. */
export const BODY_LIMIT = 65_000;

export class ApiError extends EnvironmentError {
  constructor(
    status: number | undefined,
    message: string,
    /** The token lacks a permission, as opposed to having used up its rate. */
    readonly isForbidden: boolean,
  ) {
    super(
      status === undefined
        ? `GitHub's API could not be reached: ${message}`
        : `GitHub answered${status === 200 ? '' : ` ${status}`}: ${message}`,
      {
        hint:
          isForbidden || status === 401 ? 'Check the token and its permissions.' : 'Run the job again later.',
      },
    );
  }
}

interface Failure {
  status?: number;
  response?: { headers: Record<string, string | undefined> };
}

/** Seconds to wait, if the request was turned away for its rate. */
function rateLimitWait(error: unknown, attempt: number): number | undefined {
  const { status, response: { headers } = { headers: {} } } = error as Failure;
  if (status !== 403 && status !== 429) return undefined;
  if (headers['retry-after'] !== undefined) return Number(headers['retry-after']) || 0;
  if (headers['x-ratelimit-remaining'] === '0')
    return Math.max(1, Number(headers['x-ratelimit-reset']) - Date.now() / 1000 || 60);
  return status === 429 || /rate limit/i.test(messageOf(error)) ? 60 * 2 ** attempt : undefined;
}

/** A refusal is an answer. After a passing fault, a guess could post a second comment. */
function unlessPassing(error: unknown): undefined {
  if (error instanceof ApiError && error.isForbidden) return undefined;
  throw error;
}

export class GitHub {
  readonly owner: string;
  readonly repo: string;
  private client?: ReturnType<typeof getOctokit>;

  constructor(
    private readonly token: string,
    repository = process.env.GITHUB_REPOSITORY ?? '',
  ) {
    [this.owner = '', this.repo = ''] = repository.split('/');
  }

  /** `repeatable` says that doing it twice does no harm. Only then is a server's fault retried. */
  async request<T>(
    route: string,
    parameters: Record<string, unknown> = {},
    repeatable = route.startsWith('GET '),
  ): Promise<T> {
    const octokit = (this.client ??= (await import('@actions/github')).getOctokit(this.token, {
      baseUrl: process.env.GITHUB_API_URL || undefined,
      log: SILENT,
    }));
    const place = route.includes('{repo}') ? { owner: this.owner, repo: this.repo } : {};
    for (let attempt = 0; ; attempt++) {
      try {
        return (
          await octokit.request(route, {
            ...place,
            ...parameters,
            request: { signal: AbortSignal.timeout(TIMEOUT_MS) },
          })
        ).data as T;
      } catch (error) {
        const { status = 500, response } = error as Failure;
        const limited = rateLimitWait(error, attempt);
        const wait = limited ?? (repeatable && status >= 500 ? 0.5 * 2 ** attempt : Infinity);
        if (attempt === MOST_RETRIES || wait > LONGEST_WAIT_S) {
          throw new ApiError(
            response && status,
            messageOf(error).replace(/ - https?:\S+$/, ''),
            limited === undefined && [403, 404].includes(status),
          );
        }
        await sleep(wait * 1000);
      }
    }
  }

  async list<T>(route: string, parameters: Record<string, unknown>): Promise<T[]> {
    const all: T[] = [];
    for (let page = 1; page <= MOST_PAGES; page++) {
      const items = await this.request<T[]>(route, { ...parameters, per_page: PAGE, page });
      all.push(...items);
      if (items.length < PAGE) break;
    }
    return all;
  }

  /** GraphQL reports a failure, even a used-up rate, with the status 200. */
  async graphql<T>(query: string, variables?: Record<string, unknown>): Promise<T> {
    const url = `${(process.env.GITHUB_API_URL || 'https://api.github.com').replace(/\/v3\/?$/, '')}/graphql`;
    const { data, errors = [] } = await this.request<{
      data?: T | null;
      errors?: { type?: string; message?: string }[];
    }>(`POST ${url}`, { query, variables }, !query.startsWith('mutation'));
    const [first] = errors;
    if (data && !first) return data;
    throw new ApiError(200, first?.message ?? 'no data', first?.type === 'FORBIDDEN');
  }

  /** Whom the token acts as. REST does not tell an app's token, and GraphQL does. */
  async login(): Promise<string> {
    const user = await this.request<{ login?: string }>('GET /user').catch(unlessPassing);
    if (user?.login) return user.login;
    const answer = await this.graphql<{ viewer?: { login?: string } }>('{ viewer { login } }').catch(
      unlessPassing,
    );
    return `${(answer?.viewer?.login ?? 'github-actions').replace(/\[bot\]$/, '')}[bot]`;
  }
}

/** Octokit would log a server's words as they are. */
const SILENT = {
  debug: () => undefined,
  info: () => undefined,
  warn: () => undefined,
  error: () => undefined,
};
