// In process, since there are hundreds: each rule's own example, and small repositories with known verdicts.
import fs from 'node:fs';
import path from 'node:path';
import { fix } from '../src/validate/fix.js';
import { validate } from '../src/validate/validate.js';
import { RULES } from '../src/rules/index.js';
import { isWindows, linkTo, Machine, ROOT } from './support/machine.js';

const machine = new Machine();
const run = async (folder, base) => (await validate({ paths: ['.'], cwd: folder.path, base })).findings;

function exampleOf(rule, name) {
  const files = Object.entries(rule.example()).map(([file, content]) =>
    file.startsWith('link:') ? [file.slice(5), linkTo(content)] : [file, content],
  );
  return machine.folder(`${name}/${rule.id}/repo`, Object.fromEntries(files));
}

// Outside git, Windows has no execute bits, and it cannot hold some of these names.
const posixDescribe = isWindows ? describe.skip : describe;

test('no two rules share an id', () => {
  expect(new Set(RULES.map(({ id }) => id)).size).toBe(RULES.length);
});

posixDescribe("a rule's example", () => {
  test.each(RULES.map((rule) => [rule.id, rule]))('breaks %s, and draws no other error', async (id, rule) => {
    const folder = exampleOf(rule, 'example');
    let base;
    if (id === 'plugin/stale-version') {
      base = { commit: folder.commit({ 'commands/review.md': 'Before.\n' }), onlyNew: true };
      exampleOf(rule, 'example');
    }
    const findings = await run(folder, base);
    expect(findings).toContainEqual(expect.objectContaining({ rule: id, severity: rule.severity }));
    expect(findings.filter((finding) => finding.severity === 'error' && finding.rule !== id)).toEqual([]);
    for (const { hint, message } of findings) expect(hint && message).toBeTruthy();
  });

  test.each(RULES.map((rule) => [rule.id, rule]))(
    'of %s loses to --fix what it calls fixable',
    async (id, rule) => {
      const folder = exampleOf(rule, 'fixed');
      const before = (await run(folder)).filter((finding) => finding.rule === id);
      if (!rule.fixable) expect(before.filter((finding) => finding.fix)).toEqual([]);
      await fix({ paths: ['.'], cwd: folder.path }, false);
      expect((await run(folder)).filter((finding) => finding.rule === id)).toHaveLength(
        before.filter((finding) => !finding.fix).length,
      );
    },
  );
});

// The verdicts are model-labelled. "flag" is an error or a warning; "pass" allows warnings, and "clean" does not.
const CASES = ['conformance', 'conformance-assistants'].flatMap((name) =>
  JSON.parse(fs.readFileSync(path.join(ROOT, `fixtures/${name}.json`), 'utf8')),
);

posixDescribe('a conformance case', () => {
  test.each(CASES.map((each) => [each.id, each]))('%s', async (id, { files, verdict, file, line }) => {
    const contents = Object.entries(files).map(([name, entry]) => [
      name,
      entry.symlink
        ? linkTo(entry.symlink)
        : {
            text: entry.base64 ? Buffer.from(entry.base64, 'base64') : (entry.text ?? entry),
            mode: parseInt(entry.mode ?? '644', 8),
          },
    ]);
    const findings = (await run(machine.folder(`case/${id}/repo`, Object.fromEntries(contents)))).filter(
      ({ severity }) => severity !== 'notice',
    );
    const errors = findings.filter(({ severity }) => severity === 'error');
    if (verdict === 'clean') expect(findings).toEqual([]);
    if (verdict === 'pass' || verdict === 'warning') expect(errors).toEqual([]);
    if (verdict === 'clean' || verdict === 'pass') return;
    const there = (verdict === 'error' ? errors : findings).filter((finding) =>
      `${finding.file}/`.startsWith(`${file}/`),
    );
    expect(there).toContainEqual(expect.objectContaining(line ? { line } : {}));
  });
});
