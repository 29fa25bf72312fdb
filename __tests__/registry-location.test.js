import { Machine } from './support/machine.js';
import { skill } from './support/samples.js';

const [IN_HOME, IN_XDG] = ['.config/aix/config.yaml', 'xdg/aix/config.yaml'];

test.each([
  [[], IN_XDG],
  [[IN_HOME], IN_HOME],
  [[IN_HOME, IN_XDG], IN_XDG],
])('with XDG_CONFIG_HOME set and the files %j, the registry is %s', async (present, used) => {
  const machine = new Machine();
  const home = machine.home.write(Object.fromEntries(present.map((file) => [file, 'version: 1\n'])));
  machine.env.XDG_CONFIG_HOME = home.at('xdg');
  await home.ok(['repo', 'add', machine.repo('tools', skill('a')).url]);
  const files = [IN_HOME, IN_XDG].filter((file) => home.has(file));
  expect(files).toEqual(present.length > 0 ? present : [used]);
  expect(files.filter((file) => home.read(file).includes('tools'))).toEqual([used]);
  expect(await home.ok('repo list')).toContain('tools');
});
