// Changes to aix.yaml that keep its comments and its layout.
import { commandLine } from '../base/command-line.js';
import { InputError } from '../base/errors.js';
import { baseName } from '../base/paths.js';
import { didYouMean, quote } from '../base/phrases.js';
import { formatLocator } from '../catalog/locators.js';
import { FOLDER, type Kind, KINDS } from '../catalog/model.js';
import { TextFile } from '../formats/text.js';
import { removeYaml, setYaml } from '../formats/yaml-edit.js';
import type { PlatformId } from '../platforms/platform.js';
import { aliasProblem, type Manifest, readManifest, refProblem } from './manifest.js';
import { checkPortableName, parseReference } from './reference.js';
import { askingFor, isWildcard, type Request, requestKey, type Wish } from './requests.js';

type Held = Wish & { installedAs: string };

function notInstalled(message: string, text: string, installed: Held[], listing: string): InputError {
  const names = installed.map(({ installedAs }) => installedAs);
  return new InputError(message, {
    code: 'ErrNotFound',
    hint: didYouMean(parseReference(text).name, names) ?? `See \`${listing}\`.`,
  });
}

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

  setPlatforms(platforms: PlatformId[]): void {
    if (platforms.join() === this.manifest.platforms.join()) return;
    const listed = this.manifest.root.get('platforms').items;
    // Item by item, so that the list keeps its style and its comments.
    const added = platforms.filter((id) => !this.manifest.platforms.includes(id));
    const grown = added.reduce(
      (text, id, index) => setYaml(text, ['platforms', listed.length + index], id),
      this.text,
    );
    const dropped = listed.filter(({ string }) => !platforms.some((id) => id === string));
    this.take(dropped.reduceRight((text, { path }) => removeYaml(text, path), grown));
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

  /** The resources and the entries that an installed name, or `repo:name`, stands for. */
  private find(kind: Kind, text: string, all: Held[]): { targets: Held[]; entries: Request[] } {
    const { repo, name } = parseReference(text);
    const installed = all.filter((each) => each.kind === kind);
    const targets = installed.filter((each) =>
      repo === undefined
        ? each.installedAs === name
        : each.repo === repo && !name.includes('*') && askingFor([{ kind, repo, name }], each).length > 0,
    );
    const isNamed = (request: Request): boolean =>
      repo === undefined
        ? (request.as ?? request.name) === name
        : request.repo === repo && request.name === name;
    // One resource can be installed twice, under its own name and under an alias.
    const isUnaliased = (request: Request, { name: from, installedAs }: (typeof all)[number]): boolean =>
      baseName(from) === installedAs ||
      (request.name.includes('/') &&
        !this.manifest.requests.some((each) => each.kind === kind && each.as === installedAs));
    const isBehind = (request: Request): boolean =>
      !isWildcard(request) &&
      targets.some(
        (target) =>
          askingFor([request], target).length > 0 &&
          (request.as === undefined ? isUnaliased(request, target) : request.as === target.installedAs),
      );
    const entries = this.manifest.requests.filter(
      (request) => request.kind === kind && !request.exclude && (isNamed(request) || isBehind(request)),
    );
    return { targets, entries };
  }

  /** The one kind that has something of this name. */
  kindOf(text: string, all: Held[]): Kind {
    const kinds = KINDS.filter((kind) =>
      Object.values(this.find(kind, text, all)).some(({ length }) => length > 0),
    );
    if (kinds.length > 1) {
      throw new InputError(`${quote(text)} is ambiguous`, {
        details: kinds.map((kind) => commandLine('aix', 'remove', `${kind}:${text}`)),
        hint: 'Run the line for the one that you mean.',
      });
    }
    if (kinds[0]) return kinds[0];
    throw notInstalled(`not found: ${text}`, text, all, 'aix list');
  }

  /** What a wildcard brought in is excluded from it. Returns the ids that go. */
  remove(kind: Kind, text: string, all: Held[]): string[] {
    const { targets, entries } = this.find(kind, text, all);
    if (entries.length + targets.length === 0) {
      const installed = all.filter((each) => each.kind === kind);
      throw notInstalled(
        `${kind} not found: ${text}`,
        text,
        installed,
        `aix ${kind} list --source=installed`,
      );
    }
    this.drop(entries);
    for (const target of targets) {
      const asking = askingFor(this.manifest.requests, target);
      if (asking.length === 0 || !asking.every(isWildcard)) continue;
      // Its name would also exclude the others that answer to it.
      const isShared = all.some((each) => !targets.includes(each) && askingFor([target], each).length > 0);
      const member = kind === 'mcp' ? baseName(target.name) : undefined;
      const spelt = isShared && target.path ? formatLocator(target.path, member) : target.name;
      this.append({ ...target, name: spelt, exclude: true });
    }
    return targets.map(({ installedAs }) => `${kind}/${installedAs}`);
  }
}
