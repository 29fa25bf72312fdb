// A stand-in for GitHub's API that enforces the limits that GitHub documents.
import { execFileSync } from 'node:child_process';
import { serveHttp } from './servers.js';

export const BOT = { login: 'github-actions[bot]', type: 'Bot' };
const BODY_LIMIT = 65_536;

class Refusal {
  constructor(status, message) {
    Object.assign(this, { status, message });
  }
}

function demand(condition, message, status = 422) {
  if (!condition) throw new Refusal(status, message);
}

function page(items, query) {
  const size = Math.min(100, Number(query.get('per_page') ?? 30));
  const from = (Number(query.get('page') ?? 1) - 1) * size;
  return items.slice(from, from + size);
}

function checkOutput({ title, summary, annotations = [] }) {
  demand(
    title && title.length <= 255 && summary && summary.length <= 65_535,
    'output needs a title and a summary',
  );
  demand(annotations.length <= 50, 'no more than 50 annotations a request');
  for (const each of annotations) {
    demand(each.path && each.start_line >= 1 && each.message, 'an annotation is incomplete');
    demand(['notice', 'warning', 'failure'].includes(each.annotation_level), 'no such level');
    demand(each.start_column === undefined || each.start_line === each.end_line, 'columns need one line');
  }
  return annotations;
}

/** The git database of `api.remote`, a bare repository. It signs what an app commits, as GitHub does. */
function databaseOf(api) {
  const git = (args, input, env) =>
    execFileSync('git', args, { cwd: api.remote.path, env: { ...api.remote.machine.env, ...env }, input })
      .toString()
      .trim();
  const store = (type, bytes) => git(['hash-object', '-w', '-t', type, '--stdin'], bytes);
  const tip = (ref) => git(['for-each-ref', '--format=%(objectname)', ref]);
  const routes = {
    'GET /rules/branches/(.+)': ({ id }) =>
      api.rules?.[decodeURIComponent(id)]?.map((type) => ({ type })) ?? [],
    'POST /git/blobs': ({ body }) => ({ sha: store('blob', Buffer.from(body.content, body.encoding)) }),
    'POST /git/trees': ({ body }) => {
      const env = { GIT_INDEX_FILE: api.remote.at('api-index') };
      const lines = body.tree.map(({ path, mode, sha, content }) =>
        sha === null
          ? `0 ${'0'.repeat(40)}\t${path}\0`
          : `${mode} ${sha ?? store('blob', content)}\t${path}\0`,
      );
      git(['read-tree', body.base_tree], '', env);
      git(['update-index', '-z', '--index-info'], lines.join(''), env);
      return { sha: git(['write-tree'], '', env) };
    },
    'POST /git/commits': ({ body }) => {
      const verified = !api.user && !body.author && !body.committer;
      const header = [
        `tree ${body.tree}`,
        ...body.parents.map((parent) => `parent ${parent}`),
        `author ${api.author.login} <author@example.com> 1 +0000`,
        'committer GitHub <noreply@github.com> 1 +0000',
        ...(verified ? ['gpgsig signature'] : []),
      ];
      const sha = store('commit', `${header.join('\n')}\n\n${body.message}`);
      api.afterCommit?.();
      return { sha, verification: { verified } };
    },
    'POST /git/refs': ({ body }) => {
      demand(!tip(body.ref), 'Reference already exists');
      return { output: git(['update-ref', body.ref, body.sha]) };
    },
    'GET /git/ref/(.+)': ({ id }) => ({ object: { sha: tip(`refs/${id}`) } }),
    'PATCH /git/refs/(.+)': ({ id, body }) => {
      demand(body.force, 'Update is not a fast forward');
      return { output: git(['update-ref', `refs/${id}`, body.sha]) };
    },
  };
  const updateRefs = ({ refUpdates: [{ name, beforeOid, afterOid }] }) => {
    if (api.lacksUpdateRefs || tip(name) !== beforeOid) return { errors: [{ message: 'Not updated' }] };
    git(['update-ref', name, afterOid]);
    return { data: { updateRefs: {} } };
  };
  return { routes, updateRefs };
}

function routesOf(api) {
  const database = databaseOf(api);
  const checkBody = ({ body = '' }) =>
    demand(body.length <= BODY_LIMIT, 'body is too long (maximum is 65536 characters)');
  const byId = (list, key, id) =>
    list.find((item) => item[key] === Number(id)) ?? demand(false, 'Not Found', 404);
  return {
    'GET /user': () => api.user ?? demand(false, 'Resource not accessible by integration', 403),
    ...database.routes,
    'POST /graphql': ({ body: { query, variables } }) => {
      if (query.includes('updateRefs')) return database.updateRefs(variables.input);
      if (query.includes('viewer')) return { data: { viewer: { login: api.author.login } } };
      const refUpdateRule = { requiresSignatures: api.protectedBySignatures === variables.ref };
      return { data: { repository: { id: 'R_1', ref: { refUpdateRule } } } };
    },
    'GET /issues/(\\d+)/comments': ({ query }) => page(api.comments, query),
    'POST /issues/(\\d+)/comments': ({ body }) => {
      checkBody(body);
      return api.comments[
        api.comments.push({ id: api.comments.length + 1, body: body.body, user: api.author }) - 1
      ];
    },
    'PATCH /issues/comments/(\\d+)': ({ body, id }) => {
      checkBody(body);
      return Object.assign(byId(api.comments, 'id', id), body);
    },
    'GET /pulls/(\\d+)/files': ({ query }) =>
      page(
        api.files.map((filename) => ({ filename })),
        query,
      ),
    'POST /check-runs': ({ body }) => {
      demand(/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(body.head_sha), 'no such commit');
      return {
        id: api.checkRuns.push({
          ...body,
          id: api.checkRuns.length + 1,
          annotations: checkOutput(body.output),
        }),
      };
    },
    'PATCH /check-runs/(\\d+)': ({ body, id }) => ({
      count: byId(api.checkRuns, 'id', id).annotations.push(...checkOutput(body.output)),
    }),
    'GET /pulls': ({ query }) =>
      page(
        api.pulls.filter(
          ({ state, head }) => state === query.get('state') && `acme:${head.ref}` === query.get('head'),
        ),
        query,
      ),
    'POST /pulls': ({ body }) => {
      demand(api.mayOpenPulls, 'GitHub Actions is not permitted to create or approve pull requests.', 403);
      demand(
        !api.pulls.some(({ state, head }) => state === 'open' && head.ref === body.head),
        'A pull request already exists',
      );
      checkBody(body);
      const number = api.pulls.length + 1;
      api.pulls.push({
        ...body,
        number,
        state: 'open',
        head: { ref: body.head },
        base: { ref: body.base },
        html_url: `${api.url}/acme/app/pull/${number}`,
      });
      return api.pulls.at(-1);
    },
    'PATCH /pulls/(\\d+)': ({ body, id }) => {
      checkBody(body);
      return Object.assign(byId(api.pulls, 'number', id), body);
    },
  };
}

/** `interruptions` are answers such as a rate limit, each given once to the first request whose line matches `on`. */
export async function gitHub(settings = {}) {
  const api = {
    comments: [],
    checkRuns: [],
    pulls: [],
    files: [],
    requests: [],
    interruptions: [],
    author: BOT,
    mayOpenPulls: true,
    ...settings,
  };
  const routes = Object.entries(routesOf(api));
  const { url } = await serveHttp(async (request, response) => {
    const { pathname, searchParams: query } = new URL(request.url, 'http://localhost');
    const line = `${request.method} ${pathname.replace(/^\/api(?:\/v3)?(?:\/repos\/acme\/app)?/, '')}`;
    const text = Buffer.concat(await request.toArray()).toString();
    const send = (status, value, headers) =>
      response
        .writeHead(status, { 'content-type': 'application/json', ...headers })
        .end(JSON.stringify(value));
    api.requests.push({ line, time: Date.now() });
    const index = api.interruptions.findIndex(({ on }) => on.test(line));
    const [interruption] = index === -1 ? [] : api.interruptions.splice(index, 1);
    if (interruption)
      return send(
        interruption.status,
        interruption.body ?? { message: interruption.message ?? 'interrupted' },
        interruption.headers,
      );
    try {
      demand(request.headers.authorization === 'token job-token', 'Bad credentials', 401);
      demand(!api.readOnly || request.method === 'GET', 'Resource not accessible by integration', 403);
      const [pattern, answer] =
        routes.find(([each]) => new RegExp(`^${each}$`).test(line)) ?? demand(false, 'Not Found', 404);
      send(
        request.method === 'POST' ? 201 : 200,
        answer({ query, body: text && JSON.parse(text), id: new RegExp(pattern).exec(line)[1] }),
      );
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      send(error.status, { message: error.message });
    }
  });
  return Object.assign(api, { url, env: { GITHUB_API_URL: `${url}/api/v3`, INPUT_TOKEN: 'job-token' } });
}
