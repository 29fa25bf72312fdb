// Until jest has timed the files it starts the largest first, and these small ones would then run alone at the end.
import path from 'node:path';
import Sequencer from '@jest/test-sequencer';

const LONGEST = ['crash', 'saved-files', 'oracle', 'team'];
const isLong = (test) => LONGEST.includes(path.basename(test.path, '.test.js'));

export default class extends Sequencer {
  async sort(tests) {
    return (await super.sort(tests)).sort((a, b) => isLong(b) - isLong(a));
  }
}
