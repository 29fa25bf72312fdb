// What the real clients said of each case, as fixtures/oracle keeps it, and how our findings compare.
//
// A suite is a file in suites/ that exports:
//   client   the key of the client in harness.js
//   cases()  a list of { place, mistake, files, file }, where `file` is the one with the mistake
//   ask(cases, directory)  one verdict for each, from the real client
// A verdict is "refuses" (the client stops, or drops the file or an entry), "ignores" (it loads the rest, without
// something that the author meant) or "loads".
import fs from 'node:fs';

const SUITES = new URL('suites/', import.meta.url);
const fileOf = (suite) => new URL(`../../fixtures/oracle/${suite}.json`, import.meta.url);

export const suiteNames = () =>
  fs
    .readdirSync(SUITES)
    .map((file) => file.replace(/\.js$/, ''))
    .sort();
export const loadSuite = (name) => import(new URL(`${name}.js`, SUITES));
export const idOf = ({ place, mistake }) => `${place} ${mistake}`;

/** { client, verdicts: Map by id, disagreements: the ids on which we are known to differ }. */
export function readRecord(suite) {
  if (!fs.existsSync(fileOf(suite))) return { verdicts: new Map(), disagreements: [] };
  const { places, ...rest } = JSON.parse(fs.readFileSync(fileOf(suite), 'utf8'));
  const verdicts = Object.entries(places).flatMap(([place, groups]) =>
    Object.entries(groups).flatMap(([verdict, mistakes]) =>
      mistakes.split(' ').map((mistake) => [idOf({ place, mistake }), verdict]),
    ),
  );
  return { ...rest, verdicts: new Map(verdicts) };
}

/** One line for each field, so that a new client's differences read well in a diff. */
export function writeRecord(suite, { client, verdicts, disagreements }, cases) {
  const places = {};
  for (const each of cases) {
    const [groups, verdict] = [(places[each.place] ??= {}), verdicts.get(idOf(each))];
    groups[verdict] = [groups[verdict], each.mistake].filter(Boolean).join(' ');
  }
  const lines = Object.entries(places).map(
    ([place, groups]) => `${JSON.stringify(place)}:${JSON.stringify(groups)}`,
  );
  const head = JSON.stringify({ client, disagreements }, null, 1).replace(/\n}$/, '');
  fs.writeFileSync(fileOf(suite), `${head},\n "places": {\n${lines.join(',\n')}\n}}\n`);
}

/** How our findings on a case differ from the client's verdict: "silent", "only warns", "false error", or not at all. */
export function disagreement(verdict, findings) {
  const has = (severity) =>
    findings.some((finding) => finding.severity === severity && finding.rule !== 'layout/nothing-found');
  if (verdict !== 'refuses') return has('error') ? 'false error' : undefined;
  return has('error') ? undefined : has('warning') ? 'only warns' : 'silent';
}
