// Folder and file URLs, as a browser shows them.
import { percentDecode } from '../base/hosts.js';

const GITLAB = /^(\/.+?)\/-\/(?:tree|blob)\/(.+)$/;
// GitLab reserves both words, so neither can be a subgroup there.
const GITHUB = /^(\/[^/]+\/[^/]+)\/(?:tree|blob)\/(.+)$/;
const BITBUCKET = /^(\/[^/]+\/[^/]+)\/src\/(.+)$/;

/** The repository of a page, and the rest of its path: a ref, which may hold slashes, and then a path. */
export function readPage(url: URL): { repository: string; page?: string } | undefined {
  const { origin, hostname, pathname, searchParams } = url;
  if (!/^https?:$/.test(url.protocol) || searchParams.has('raw') || /\.git\/?$/.test(pathname))
    return undefined;
  const forms = [GITLAB, GITHUB, ...(/(?:^|\.)bitbucket\./.test(hostname) ? [BITBUCKET] : [])];
  const [, repository, page] = forms.map((form) => form.exec(pathname)).find(Boolean) ?? [];
  if (repository !== undefined && page !== undefined)
    return { repository: origin + repository, page: percentDecode(page).replace(/\/$/, '') };
  const isFrontPage = /-ov-file$/.test(searchParams.get('tab') ?? '');
  return isFrontPage ? { repository: origin + pathname } : undefined;
}
