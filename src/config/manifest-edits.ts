// Changes to aix.yaml that keep its comments and its layout.
import { groupBy, uniqueBy } from '../base/collections.js';
import { InputError } from '../base/errors.js';
import { FOLDER } from '../catalog/model.js';
import { TextFile } from '../formats/text.js';
import { appendYaml, removeItems, removeYaml, setYaml } from '../formats/yaml-edit.js';
import type { PlatformId } from '../platforms/platform.js';
import { aliasProblem, type Manifest, readManifest, refProblem } from './manifest.js';
import { checkPortableName } from './reference.js';
import { type Request, requestKey, type Wish } from './requests.js';

function entryOf({ repo, name, as, exclude }: Wish): unknown {
  const from = `${exclude ? '!' : ''}${repo}:${name}`;
  return as === undefined ? from : { from, as };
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

  drop(requests: Request[]): void {
    for (const [kind, group] of groupBy(requests, (request) => request.kind))
      this.take(
        removeItems(
          this.text,
          [FOLDER[kind]],
          group.map(({ field }) => Number(field.path.at(-1))),
        ),
      );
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

  /** With all its entries. */
  removeRepo(name: string): void {
    this.drop(this.manifest.requests.filter(({ repo }) => repo === name));
    this.take(removeYaml(this.text, ['repos', name]));
  }

  add(wishes: Wish[]): void {
    const [invalid] = wishes.flatMap(({ kind, as }) =>
      as === undefined ? [] : (aliasProblem(kind, as) ?? []),
    );
    if (invalid) throw new InputError(invalid, { hint: 'Choose another.' });
    const lifted = new Set(
      wishes
        .filter(({ exclude }) => !exclude)
        .map((wish) => requestKey({ ...wish, as: undefined, exclude: true })),
    );
    this.drop(this.manifest.requests.filter((request) => lifted.has(requestKey(request))));
    // An entry that a wildcard covers is still added: unlike the wildcard, it fails if the resource is not there.
    const listed = new Set(this.manifest.requests.map(requestKey));
    const missing = uniqueBy(wishes, requestKey).filter((wish) => !listed.has(requestKey(wish)));
    for (const [kind, group] of groupBy(missing, (wish) => wish.kind))
      this.take(appendYaml(this.text, [FOLDER[kind]], group.map(entryOf)));
  }
}
