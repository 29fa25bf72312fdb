import { isDeepStrictEqual } from 'node:util';
import { parse, stringify } from 'yaml';

/** Resolves a conflict in aix.yaml as a person would: with what either side added, and without what either removed. */
export function mergeManifest(project) {
  const [base, ours, theirs] = [1, 2, 3].map((stage) => parse(project.git('show', `:${stage}:aix.yaml`)));
  const has = (list = [], item) => list.some((each) => isDeepStrictEqual(each, item));
  const merged = { ...theirs, ...ours, repos: { ...theirs.repos, ...ours.repos } };
  for (const key of Object.keys(merged).filter((each) => Array.isArray(merged[each]))) {
    const all = [...(ours[key] ?? []), ...(theirs[key] ?? []).filter((item) => !has(ours[key], item))];
    merged[key] = all.filter(
      (item) => !has(base[key], item) || (has(ours[key], item) && has(theirs[key], item)),
    );
  }
  return project.write({ 'aix.yaml': stringify(merged) });
}
