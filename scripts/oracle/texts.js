// Samples as the text of a file, and the mistakes that only text can hold.
import { stringify } from 'smol-toml';
import { casesOf } from './mistakes.js';

export const json = (value) => `${JSON.stringify(value, null, 2)}\n`;

/** TOML has no null, and nothing but a table at the top. */
export function toml(value) {
  const fits = JSON.stringify(value).startsWith('{') && !/[:,[]null\b/.test(JSON.stringify(value));
  return fits ? stringify(value) : undefined;
}

const SLIPS = {
  bom: (text) => `\ufeff${text}`,
  crlf: (text) => text.replaceAll('\n', '\r\n'),
  'empty-file': () => '',
  'curly-quotes': (text) => text.replace(/"(\w+)"/, '“$1”'),
};
const BY_FORMAT = new Map([
  [
    json,
    { comment: (text) => `// Notes\n${text}`, 'trailing-comma': (text) => text.replace(/\n}\n$/, ',\n}\n') },
  ],
  [
    toml,
    {
      'repeated-key': (text) => `${text.split('\n')[0]}\n${text}`,
      'bad-escape': (text) => text.replace('= "', '= "C:\\path'),
      unquoted: (text) => text.replace(/= "(.*)"/, '= $1'),
    },
  ],
]);

/** The cases of a sample that is written to `file`, beside `others`. `extra` holds more wrong values, by name. */
export function fileCases(name, file, format, sample, { others = {}, extra = {}, ...rest } = {}) {
  const layOut = (text) =>
    text === undefined ? undefined : { file, files: { ...others, [file]: text }, ...rest };
  const texts = [
    ...Object.entries({ ...SLIPS, ...BY_FORMAT.get(format) }).map(([mistake, slip]) => [
      mistake,
      slip(format(sample)),
    ]),
    ...Object.entries(extra).map(([mistake, value]) => [mistake, format(value)]),
  ];
  return [
    ...casesOf(name, sample, (value) => layOut(format(value))),
    ...texts.map(([mistake, text]) => ({ place: name, mistake, ...layOut(text) })),
  ];
}
