// Replays what the real clients said of each ordinary mistake. `npm run oracle` asks them again.
import { findingsOn } from '../scripts/oracle/findings.js';
import { disagreement, idOf, loadSuite, readRecord, suiteNames } from '../scripts/oracle/record.js';

test.each(suiteNames())('%s differs from the real client only where the record says so', async (name) => {
  const cases = (await loadSuite(name)).cases();
  const { verdicts, disagreements } = readRecord(name);
  expect([...new Set(cases.map(idOf))].sort()).toEqual([...verdicts.keys()].sort());
  expect(cases.filter((each) => disagreement(verdicts.get(idOf(each)), findingsOn(each))).map(idOf)).toEqual(
    disagreements,
  );
});
