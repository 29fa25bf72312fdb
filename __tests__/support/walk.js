// A seeded random walk through the life of a project with two sources, by the built CLI alone.
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { parseDocument } from 'yaml';
import { preload, team } from './machine.js';
import { mergeManifest } from './merging.js';
import { hasHistory, released, RELEASES } from './releases.js';
import { ALL_PLATFORMS, skill, steps } from './samples.js';
import { checkProject } from './walk-checks.js';
import { IGNORED, meaningOf, offersOf, OWN_EDITS, sourceFiles } from './walk-world.js';

const ON_A_BRANCH = 'add add add remove remove upstream upstream upstream patch patch drop platforms'.split(
  ' ',
);
const ANYWHERE = [
  ...ON_A_BRANCH,
  ...'own goBack ignore move merge merge merge kill teammate removeSource'.split(' '),
];

export class Walk {
  log = [];
  /** What the user's files would be without aix. */
  mine = {};
  history = [];
  serial = 0;

  constructor(seed) {
    this.numbers = fc.sample(fc.noBias(fc.nat(999_999)), { seed, numRuns: 5000 });
    for (const file of this.some(Object.keys(OWN_EDITS), 0.4))
      this.mine[file] = OWN_EDITS[file](undefined, this.id('mine'));
    const { project, ...sources } = team(
      { a: sourceFiles('a'), b: sourceFiles('b') },
      this.somePlatforms(),
      this.mine,
    );
    Object.assign(this, { project, sources });
    this.log.push(project.read('aix.yaml').trim(), `the user has ${Object.keys(this.mine).join(' ')}`);
  }

  chance = (share) => this.numbers.pop() < share * 1e6;
  pick = (list) => list[this.numbers.pop() % list.length];
  some = (list, share) => list.filter(() => this.chance(share));
  id = (prefix) => `${prefix}${this.serial++}`;
  somePlatforms = (all = ALL_PLATFORMS.split(', ')) => [...new Set([this.pick(all), ...this.some(all, 0.4)])];

  get lock() {
    return this.project.has('aix.lock') ? this.project.json('aix.lock') : { sources: {}, resources: {} };
  }

  get asked() {
    return Object.entries(this.lock.resources).flatMap(([id, { indirect }]) =>
      indirect ? [] : id.replace('/', ':'),
    );
  }

  /** A refusal must change nothing, and a command that it suggests must work. Says whether either ran. */
  async attempt(args, project = this.project) {
    const before = project.state();
    const { code, stdout, stderr } = await project.aix(args);
    this.log.push(
      `aix ${args.join(' ')}${project.cli ? ', with an earlier release' : ''}${stderr.trimEnd().replace(/^(?=.)/gm, '\n    # ')}`,
    );
    expect({ code: code > 1, crashed: /unexpected|TypeError/.test(stdout + stderr) }).toEqual({
      code: false,
      crashed: false,
    });
    if (code === 0) return true;
    expect(project.state()).toEqual(before);
    const advice = [...stderr.matchAll(/`aix ([^`]+ [^`]+)`/g)]
      .map(([, line]) => line)
      .filter((line) => !/ list|--edit|'/.test(line));
    if (project.cli || advice.length === 0) return false;
    const line = this.pick(advice);
    expect(line).not.toBe(args.join(' '));
    return this.attempt(line.split(' '));
  }

  addition(s = this.pick(['a', 'b'])) {
    if (this.chance(0.1)) return ['add', `../${s}`, '--all'];
    if (this.chance(0.15)) return ['add', `../${s}`, this.pick(offersOf(s)), '--as', this.id('alias')];
    return ['add', `../${s}`, ...new Set([this.pick(offersOf(s)), ...this.some(offersOf(s), 0.25)])];
  }

  changeUpstream(s = this.pick(['a', 'b'])) {
    const [source, id, word] = [this.sources[s], this.id('up'), this.pick(['One.', 'Three.'])];
    const how = this.pick(['edit', 'edit', 'edit one', 'dependency', 'rename', 'delete']);
    const files = source.files();
    const holding = files.filter((file) => source.read(file).includes(word));
    const edited = { edit: this.some(holding, 0.6), 'edit one': [this.pick(holding)] }[how] ?? [];
    const needer = this.pick(files.filter((file) => /^skills\/.-/.test(file)));
    const lone = this.pick(files.filter((file) => /^(?:commands|instructions|mcp)\//.test(file)));
    for (const file of edited) source.edit(file, word, `${word} ${id}`);
    if (how === 'dependency')
      source.write({
        ...skill(id, steps()),
        [needer]: `${source.read(needer)}\nSee [more](../${id}/SKILL.md).\n`,
      });
    if (how === 'rename' && lone) source.git('mv', lone, lone.replace(/\.\w+$/, `-${id}$&`));
    if (how === 'delete' && lone) source.git('rm', lone);
    this.log.push(
      `upstream of ${s}: ${how} ${{ dependency: needer, rename: lone, delete: lone }[how] ?? edited.join(' ')}`,
    );
    source.commit();
    return ['update', ...this.some(s in this.lock.sources ? [s] : [], 0.5)];
  }

  /** Each says whether it changed the project. */
  steps = {
    add: () => this.attempt(this.addition()),
    remove: () => this.asked.length > 0 && this.attempt(['remove', this.pick(this.asked)]),
    removeSource: (s = this.pick(Object.keys(this.lock.sources))) =>
      s && this.attempt(['remove', s, '--all']),
    upstream: (update = this.changeUpstream()) => this.chance(0.8) && this.attempt(update),

    platforms: (manifest = parseDocument(this.project.read('aix.yaml'))) => {
      manifest.set('platforms', this.somePlatforms());
      this.log.push(`platforms: ${manifest.get('platforms')}`);
      this.project.write({ 'aix.yaml': manifest.toString() });
      return this.attempt(['sync']);
    },

    patch: async ({ project } = this) => {
      const editable = Object.entries(this.lock.resources).flatMap(([id, { from, files }]) =>
        Object.keys(files).flatMap((file) =>
          /\.md$/.test(file) && project.read(file).includes('Three.') ? { id, from, file } : [],
        ),
      );
      if (editable.length === 0) return false;
      const { id, from, file } = this.pick(editable);
      const before = project.read(file);
      this.log.push(`edit ${file}`);
      project.edit(file, 'Three.', `Three. ${this.id('')}-patch-of-${from[0]}`);
      const isSaved = await this.attempt(['patch', ...id.split('/')]);
      if (!isSaved) project.write({ [file]: before });
      return isSaved;
    },

    drop: (file = this.pick(this.project.files().filter((each) => each.endsWith('.patch')))) =>
      file && this.attempt(['patch', ...file.slice(0, -6).split('/').slice(1), '--drop']),

    own: (file = this.pick(Object.keys(OWN_EDITS)), id = this.id('mine'), { project } = this) => {
      this.log.push(`the user adds ${id} to ${file}`);
      this.mine = { ...this.mine, [file]: OWN_EDITS[file](this.mine[file], id) };
      project.write({ [file]: OWN_EDITS[file](project.has(file) ? project.read(file) : undefined, id) });
      return this.attempt(['sync']);
    },

    goBack: async ({ commit, mine, turn } = this.pick(this.history)) => {
      this.mine = mine;
      return this.switchTo('main', commit, `to check ${turn}`);
    },

    ignore: ({ project } = this) => {
      const isIgnoring = project.has('.gitignore');
      this.log.push(`${isIgnoring ? 'commit' : 'ignore'} the installed files`);
      project
        .write({ '.gitignore': isIgnoring ? null : IGNORED })
        .git('rm', '-r', '--quiet', '--cached', '.');
      return true;
    },

    move: (name = this.id('project'), { machine } = this.project) => {
      this.log.push('the folder moves, and the cache is lost');
      fs.renameSync(this.project.path, path.join(machine.root, name));
      machine.home.write({ '.cache': null });
      this.project = machine.folder(name);
      return true;
    },

    kill: async (args = this.chance(0.5) ? this.addition() : this.changeUpstream(), { project } = this) => {
      const FAULT_AT = 1 + (this.numbers.pop() % 40);
      const fault = {
        NODE_OPTIONS: preload('faults.cjs'),
        FAULT_KIND: 'kill',
        FAULT_BELOW: project.path + path.sep,
      };
      const { code } = await project.aix(args, { ...fault, FAULT_AT });
      this.log.push(`aix ${args.join(' ')}, killed at write ${FAULT_AT}: ${code}`);
      expect(project.git('status', '--porcelain', '--untracked-files=all', '.aix-*')).toMatch(
        /^(?:\?\? \S+\/\.gitignore)?$/,
      );
      await project.ok('sync');
      return true;
    },

    // What it cannot damage it may change.
    teammate: async (args = this.chance(0.5) ? this.addition() : this.changeUpstream()) => {
      if (!hasHistory) return false;
      const theirs = this.project.using(released(RELEASES.at(-1)));
      if (this.lock.lockVersion !== 2) return this.attempt(args, theirs);
      this.log.push(`aix ${args.join(' ')}, refused by an earlier release`);
      expect(await theirs.refused(args)).toContain('Upgrade aix');
      return false;
    },

    merge: async ({ project } = this) => {
      const start = project.git('rev-parse', 'HEAD');
      const [pins, from] = [[], this.log.length];
      for (const branch of ['side', 'main']) {
        await this.switchTo(branch, start, 'at the last check');
        for (const step of [0, 1].map(() => this.pick(ON_A_BRANCH))) await this.step(step);
        pins.push(this.lock.sources);
      }
      // Where one side swaps two assistants, git would take that for a folder's new name, and move the other's files.
      const conflicts = project.merge('side', '-c', 'merge.directoryRenames=false');
      this.log.push(`git merge side: conflicts in ${conflicts.join(' ') || 'nothing'}`);
      if (conflicts.includes('aix.yaml')) mergeManifest(project);
      const isOurs = (file) => !file.startsWith('aix.patches/');
      // Where the assistants change, git takes one's copy for another's new name, and blends them. Only --force settles that.
      const mayBlend = this.log.slice(from).some((line) => line.startsWith('platforms'));
      const settles = async () =>
        (await this.attempt(['sync'])) || (mayBlend && (await this.attempt(['sync', '--force'])));
      if (!conflicts.every(isOurs) || !(await settles())) {
        // Two patches of one resource, and two entries for one name, are for people to settle.
        expect(conflicts.every(isOurs) ? this.log.at(-1) : 'name collision').toMatch(
          /name collision|not found|aix\.yaml:/,
        );
        return this.switchTo('main', conflicts.length > 0 ? 'HEAD' : 'ORIG_HEAD', 'before the merge');
      }
      for (const [name, { commit }] of Object.entries(this.lock.sources)) {
        const had = pins.flatMap((side) => side[name]?.commit ?? []);
        expect(commit).toBe(this.sources[name].git('rev-list', '--topo-order', '-1', ...had));
      }
      return true;
    },
  };

  async switchTo(branch, commit, where) {
    this.log.push(`git switch ${branch}, ${where}; aix sync`);
    this.project.git('checkout', '--quiet', '--force', '-B', branch, commit);
    await this.project.ok('sync');
    return true;
  }

  /** No step renames a resource that stays, but for a merge, where both sides may have given one name. */
  async step(name) {
    const namesOf = ({ resources }) =>
      Object.entries(resources)
        .filter(([id]) => !id.includes('alias'))
        .map(([id, { from }]) => [`${id.split('/')[0]} ${from}`, id]);
    const before = new Map(namesOf(this.lock));
    if (!(await this.steps[name]())) {
      this.project.git('checkout', '--quiet', '--', 'aix.yaml');
      return false;
    }
    if (!['merge', 'goBack', 'teammate'].includes(name))
      expect(namesOf(this.lock).filter(([origin, id]) => (before.get(origin) ?? id) !== id)).toEqual([]);
    this.project.commit();
    return true;
  }

  async run(count) {
    const opening = hasHistory && this.chance(0.4) ? ['teammate', 'teammate', 'teammate'] : [];
    for (let turn = 0; turn < count; turn++) {
      this.log.push(`-- step ${turn}`);
      const name = opening[turn] ?? (this.history.length > 0 ? this.pick(ANYWHERE) : 'add');
      if (!(await this.step(name)) || !this.project.has('aix.lock')) continue;
      this.history.push({ turn, commit: this.project.git('rev-parse', 'HEAD'), mine: this.mine });
      await checkProject(this.project, this.mine, turn);
    }
    this.log.push('-- remove everything');
    if (this.asked.length > 0) await this.project.ok(['remove', ...this.asked]);
    const { project } = this;
    const left = project.write({ 'aix.yaml': null, 'aix.patches': null });
    expect(meaningOf(left)).toEqual(meaningOf(project.machine.folder('untouched', this.mine)));
  }
}
