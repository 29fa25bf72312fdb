// Editors read the schemas as they are, so these spell out lists that the source also has.
import fs from 'node:fs';
import path from 'node:path';
import { PLATFORM_IDS } from '../src/catalog/audience.js';
import { FOLDER, KINDS } from '../src/catalog/model.js';
import { PLATFORMS } from '../src/platforms/index.js';
import { ROOT } from './support/machine.js';

const [manifest, lock] = ['aix', 'aix-lock'].map(
  (name) => JSON.parse(fs.readFileSync(path.join(ROOT, `schemas/${name}.schema.json`), 'utf8')).properties,
);

test('every list of assistants is the same, in the same order', () => {
  expect(Object.keys(PLATFORMS)).toEqual(PLATFORM_IDS);
  expect(manifest.platforms.items.enum).toEqual(PLATFORM_IDS);
  expect(lock.platforms.items.enum).toEqual(PLATFORM_IDS);
});

test.each(KINDS)('aix.yaml and aix.lock accept the kind %s', (kind) => {
  expect(manifest).toHaveProperty(FOLDER[kind]);
  expect(`${kind}/name`).toMatch(new RegExp(lock.resources.propertyNames.pattern));
});
