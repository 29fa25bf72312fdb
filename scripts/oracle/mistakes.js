// The ordinary mistakes that people make in a JSON, YAML or TOML value, applied to every field of a valid sample.
const isMap = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);

function forString(text) {
  const isPath = text.startsWith('./');
  return {
    empty: '',
    number: 7,
    boolean: true,
    list: [text],
    map: { value: text },
    capitalised: text.replace(/[a-z]/, (letter) => letter.toUpperCase()),
    spaced: `${text} two`,
    ...(isPath && {
      'no-dot': text.slice(2),
      absolute: text.slice(1),
      parent: `.${text}`,
      backslash: text.replaceAll('/', '\\'),
      absent: `${text.replace(/[\w-]+(?=[.\w]*\/?$)/, 'absent')}`,
    }),
    ...(/^https?:/.test(text) && { 'no-scheme': text.replace(/^https?:\/\//, '') }),
  };
}

/** Wrong values for one value, by the mistake's name. */
function wrongValues(value) {
  if (typeof value === 'string') return forString(value);
  if (typeof value === 'number')
    return { quoted: String(value), zero: 0, negative: -1, fraction: value + 0.5, boolean: true };
  if (typeof value === 'boolean') return { quoted: String(value), yes: 'yes', number: 1 };
  if (Array.isArray(value))
    return { empty: [], unwrapped: value[0], map: {}, number: 7, repeated: [...value, value[0]] };
  return {
    empty: {},
    list: [value],
    string: 'text',
    boolean: true,
    'unknown-key': { ...value, zzz: 'text' },
  };
}

/** A copy of `root` in which `change` has edited the parent of `path`. */
function edited(root, path, change) {
  const holder = { root: JSON.parse(JSON.stringify(root)) };
  const keys = ['root', ...path];
  change(
    keys.slice(0, -1).reduce((parent, key) => parent[key], holder),
    keys.at(-1),
  );
  return holder.root;
}

/** Every variant of a sample with one mistake, as { place, mistake, value }. The first is the sample itself. */
export function mistakesIn(sample, path = [], value = sample) {
  const place = `/${path.join('/')}`;
  const variant = (mistake, change) => ({ place, mistake, value: edited(sample, path, change) });
  const key = path.at(-1);
  const respelt =
    typeof key === 'string' &&
    (/[A-Z]/.test(key.slice(1))
      ? key.replace(/(?<=.)[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)
      : `${key}s`.replace(/ss$/, ''));
  return [
    ...(path.length === 0 ? [{ place, mistake: 'none', value: sample }] : []),
    ...Object.entries({ null: null, ...wrongValues(value) })
      .filter(([, wrong]) => wrong !== undefined && JSON.stringify(wrong) !== JSON.stringify(value))
      .map(([mistake, wrong]) => variant(mistake, (parent, at) => (parent[at] = wrong))),
    ...(respelt
      ? [
          variant('missing', (parent, at) => delete parent[at]),
          variant('misspelt', (parent, at) => {
            parent[respelt] = parent[at];
            delete parent[at];
          }),
        ]
      : []),
    ...(isMap(value) ? Object.keys(value) : Array.isArray(value) ? [...value.keys()] : []).flatMap((child) =>
      mistakesIn(sample, [...path, child], value[child]),
    ),
  ];
}

/** The cases of a sample. `layOut` turns a value into { files, file }, or into nothing if the format cannot hold it. */
export function casesOf(name, sample, layOut) {
  return mistakesIn(sample).flatMap(({ place, mistake, value }) => {
    const laidOut = layOut(value);
    return laidOut ? [{ place: `${name} ${place}`, mistake, ...laidOut }] : [];
  });
}
