// Changes to aix.yaml that keep its comments and its layout.
import { InputError } from '../base/errors.js';
import { baseName } from '../base/paths.js';
import { didYouMean } from '../base/phrases.js';
import { FOLDER, type Kind } from '../catalog/model.js';
import { TextFile } from '../formats/text.js';
import { removeYaml, setYaml } from '../formats/yaml-edit.js';
import { aliasProblem, type Manifest, readManifest, refProblem } from './manifest.js';
import { checkPortableName, parseReference } from './reference.js';
import { askingFor, isWildcard, type Request, requestKey, type Wish } from './requests.js';

export class ManifestEditor {
  constructor(
    public manifest: Manifest,
    private readonly root: string,
  ) {}

  get text(): string {
    return this.manifest.root.file.text;
  }

  /** Each edit is read back, so the next one sees true positions and a bad one is never saved. */
  private take(text: string): void {
    this.manifest = readManifest(new TextFile(this.manifest.root.file.path, Buffer.from(text)), this.root);
  }

  private drop(requests: Request[]): void {
    this.take(requests.reduceRight((text, { field }) => removeYaml(text, field.path), this.text));
  }

  private append({ kind, repo, name, as, exclude }: Wish): void {
    const from = `${exclude ? '!' : ''}${repo}:${name}`;
    const end = this.manifest.root.get(FOLDER[kind]).items.length;
    this.take(setYaml(this.text, [FOLDER[kind], end], as === undefined ? from : { from, as }));
  }

  /** Adds a repository, or changes what is given of it. */
  setRepo(name: string, url: string | undefined, ref?: string): void {
    checkPortableName(name);
    const invalid = refProblem(ref);
    if (invalid) throw new InputError(invalid.message, { hint: invalid.hint });
    const old = this.manifest.repos.find((repo) => repo.name === name);
    if (url !== undefined && old?.url !== url) this.take(setYaml(this.text, ['repos', name, 'url'], url));
    if (ref !== undefined && old?.ref !== ref) this.take(setYaml(this.text, ['repos', name, 'ref'], ref));
  }

  add(wish: Wish): Wish {
    const invalid = wish.as === undefined ? undefined : aliasProblem(wish.kind, wish.as);
    if (invalid) throw new InputError(invalid, { hint: 'Choose another.' });
    const exclusion = requestKey({ ...wish, as: undefined, exclude: true });
    if (!wish.exclude)
      this.drop(this.manifest.requests.filter((request) => requestKey(request) === exclusion));
    // An entry that a wildcard covers is still added: unlike the wildcard, it fails if the resource is not there.
    if (!this.manifest.requests.some((request) => requestKey(request) === requestKey(wish)))
      this.append(wish);
    return wish;
  }

  /** Takes an installed name, or `repo:name`. What a wildcard brought in is excluded from it. Returns the ids that go. */
  remove(kind: Kind, text: string, all: (Wish & { installedAs: string })[]): string[] {
    const { repo, name } = parseReference(text);
    const installed = all.filter((each) => each.kind === kind);
    const targets = installed.filter((each) =>
      repo === undefined
        ? each.installedAs === name
        : each.repo === repo && [each.name, each.name.split('/')[1]].includes(name),
    );
    const isNamed = (request: Request): boolean =>
      repo === undefined
        ? (request.as ?? request.name) === name
        : request.repo === repo && request.name === name;
    // One resource can be installed twice, under its own name and under an alias.
    const isBehind = (request: Request): boolean =>
      !isWildcard(request) &&
      targets.some(
        (target) =>
          askingFor([request], target).length > 0 &&
          (request.as ?? baseName(target.name)) === target.installedAs,
      );
    const entries = this.manifest.requests.filter(
      (request) => request.kind === kind && !request.exclude && (isNamed(request) || isBehind(request)),
    );
    if (entries.length + targets.length === 0) {
      throw new InputError(`${kind} not found: ${text}`, {
        code: 'ErrNotFound',
        hint:
          didYouMean(
            name,
            installed.map(({ installedAs }) => installedAs),
          ) ?? `See \`aix ${kind} list --source=installed\`.`,
      });
    }
    this.drop(entries);
    for (const target of targets) {
      const asking = askingFor(this.manifest.requests, target);
      if (asking.length > 0 && asking.every(isWildcard)) this.append({ ...target, exclude: true });
    }
    return targets.map(({ installedAs }) => `${kind}/${installedAs}`);
  }
}
