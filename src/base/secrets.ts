/** Tokens that their issuer's prefix gives away. Every repeat is bounded, so a long line stays cheap. */
const TOKENS: [name: string, pattern: string][] = [
  [
    'GitHub token',
    // An app's token may be its id and a JWT, of some 520 characters.
    'gh[pousr]_[A-Za-z0-9]{36,255}|ghs_(?=[\\w.-]{0,60}[a-z][A-Z])[\\w.-]{35,2000}[\\w-]|github_pat_\\w{60,255}',
  ],
  ['GitLab token', 'glpat-[\\w-]{20,255}'],
  ['Anthropic API key', 'sk-ant-[a-z]{3,5}\\d\\d-[\\w-]{32,255}'],
  ['OpenAI API key', 'sk-(?:proj|svcacct|admin)-[\\w-]{40,255}|sk-[A-Za-z0-9]{48}\\b'],
  ['AWS access key', '(?:AKIA|ASIA)[A-Z0-9]{16}\\b'],
  ['Google API key', 'AIza[\\w-]{35}'],
  ['Slack token', 'xox[abprs]-\\d{8,15}-[A-Za-z0-9-]{16,255}'],
  ['Stripe key', '[sr]k_live_[A-Za-z0-9]{24,255}'],
  ['npm token', 'npm_[A-Za-z0-9]{36}\\b'],
  ['Hugging Face token', 'hf_[A-Za-z]{34}\\b'],
  ['private key', 'BEGIN [A-Z ]{0,12}PRIVATE KEY-----(?:\\r?\\n|\\\\n) {0,16}[A-Za-z0-9+/]{60,80}'],
];
const TOKEN = new RegExp(`\\b(?:${TOKENS.map(([, pattern]) => `(${pattern})`).join('|')})`, 'g');

const SECRET_WORD =
  'token|secret|passw(?:or)?d|api[-_]?key|access[-_]?key|private[-_]?key|credentials?|authorization';
const SECRET_NAME = new RegExp(`(?:${SECRET_WORD}|(?:^|[-_])(?:key|pat|pass|pwd|auth|cookie))$`, 'i');
const ASSIGNMENT = new RegExp(
  `((?:${SECRET_WORD}|[-_?&](?:key|pat|pass|pwd|auth))(?:\\\\?["']?\\s{0,3}[:=]\\s{0,3}|", ?|(?<=--[\\w-]{1,40}) )\\\\?["']?(?:(?:bearer|basic|token) )?)([^\\s"'&\\\\]{8,})`,
  'gi',
);
const URL_USER = /(:\/\/)([^\s/@"']{1,500})@/g;
const PLACEHOLDER =
  /example|sample|placeholder|your|change.?me|replace|redacted|dummy|insert|todo|x{4}|\*{3}|\.{3}|0{8}|123456|abcdef|[<>{}$%…]/i;

export function isPlaceholder(value: string): boolean {
  return PLACEHOLDER.test(value) || new Set(value).size < 4;
}

/** Whether a variable, header or flag of this name carries a credential. */
export function isSecretName(name: string): boolean {
  return SECRET_NAME.test(name) && !/public|publishable/i.test(name);
}

/** Whether a value reads like generated key material, not like a word, a path or a setting. */
export function looksRandom(value: string): boolean {
  if (value.length < 16 || isPlaceholder(value) || /\s|^[~./]|:\/\/|\\|\.[a-z]{2,4}$/.test(value))
    return false;
  return (value.match(/\d[A-Za-z]|[A-Za-z]\d/g)?.length ?? 0) >= 3 && new Set(value).size >= 8;
}

/** Whether its letters spell a stretch of the alphabet, whatever stands between them, as in a1b2c3. */
function recitesAlphabet(token: string): boolean {
  const letters = token.toLowerCase().replace(/[^a-z]/g, '');
  return ['abcdefgh', 'ijklmnop', 'qrstuvwx'].some((stretch) => letters.includes(stretch));
}

/** A long token would spell one of the short words by chance, so only its start is searched for them. */
function isMadeUp(token: string): boolean {
  return (
    isPlaceholder(token.slice(0, 120)) ||
    recitesAlphabet(token) ||
    token.includes('...') ||
    new Set(token).size < 10
  );
}

export function findTokens(text: string): { name: string; start: number; end: number }[] {
  return [...text.matchAll(TOKEN)]
    .filter(([token]) => !isMadeUp(token))
    .map((match) => ({
      name: TOKENS.find((_, index) => match[index + 1] !== undefined)?.[0] ?? 'token',
      start: match.index,
      end: match.index + match[0].length,
    }));
}

const stars = (text: string): string => '*'.repeat(text.length);

/** Masks whatever could be a credential. The length is kept, so columns still line up. */
export function redact(text: string): string {
  return text
    .replace(TOKEN, stars)
    .replace(URL_USER, (all, lead: string, user: string) =>
      /\$|^[\w.-]{1,19}$/.test(user) ? all : `${lead}${stars(user)}@`,
    )
    .replace(ASSIGNMENT, (all, lead: string, value: string) =>
      /^[${<]|^[a-z-]+$/.test(value) ? all : lead + stars(value),
    );
}
