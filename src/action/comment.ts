import { sha256 } from '../base/hash.js';
import type { GitHub } from './github.js';

interface Comment {
  id: number;
  body?: string;
  user?: { login: string } | null;
}

/** Keeps one comment of ours current. Steps that check different paths or platforms, named by `subject`, each have their own. */
export async function keepComment(
  github: GitHub,
  pull: number,
  subject: string,
  markdown: string,
): Promise<void> {
  const marker = `<!-- aix-action${subject && `:${sha256(subject).slice(0, 12)}`} -->`;
  const body = `${marker}\n${markdown}`;
  const route = '/repos/{owner}/{repo}/issues/{issue_number}/comments';
  const marked = (await github.list<Comment>(`GET ${route}`, { issue_number: pull })).filter((comment) =>
    comment.body?.startsWith(marker),
  );
  // Anyone can paste the marker, so the author must be us too.
  const login = marked.length > 0 ? await github.login() : undefined;
  const ours = marked.find(({ user }) => user?.login === login);
  if (!ours) await github.request(`POST ${route}`, { issue_number: pull, body });
  else if (ours.body !== body)
    await github.request(
      'PATCH /repos/{owner}/{repo}/issues/comments/{comment_id}',
      { comment_id: ours.id, body },
      true,
    );
}
