import { isLoopback, parseUrl } from '../../base/hosts.js';
import { findTokens } from '../../base/secrets.js';
import { hooksOf } from '../../catalog/hooks.js';
import { MARKETPLACE_KEYS } from '../../catalog/model.js';
import type { Field } from '../../formats/field.js';
import { lineEnd, lineStart, type TextFile } from '../../formats/text.js';
import { credentialsIn } from '../credentials.js';
import { GOOD_SKILL, server, skill } from '../examples.js';
import { defineRule, type Report } from '../rule.js';

const REVOKE = 'Revoke it, and refer to a variable such as ${TOKEN} instead.';
/** What any hidden run starts with. Looking for each in turn is far quicker than one pattern. */
const HIDDEN = '\u202a\u202b\u202d\u202e\u2066\u2067\u2068\udb40'.split('');
/** A flag such as Scotland's is the one honest use of tag characters, so it is matched first, and passed. */
const HIDDEN_RUNS =
  /\u{1f3f4}[\u{e0030}-\u{e0039}\u{e0061}-\u{e007a}]{4,6}\u{e007f}|([\u{e0000}-\u{e007f}]+)|([\u202d\u202e])|[\u202a\u202b\u2066-\u2068]/gu;
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;

function reportCredentials(configs: Field[], report: Report): void {
  for (const { field, what, certain } of configs.flatMap(credentialsIn)) {
    report({
      at: field.at,
      message: what,
      hint: REVOKE,
      severity: certain ? 'error' : 'warning',
      secret: true,
    });
  }
}

function reportPlainUrls(fields: Field[], report: Report): void {
  for (const field of fields) {
    const url = parseUrl(field.string ?? '');
    if (
      !url ||
      !/^(?:http|ws):$/.test(url.protocol) ||
      isLoopback(url.hostname) ||
      /[$%]|^host\.docker\.internal$/.test(url.hostname)
    )
      continue;
    report({
      at: field.at,
      message: `traffic to ${url.hostname} is not encrypted`,
      hint: `Use ${url.protocol.slice(0, -1)}s://.`,
    });
  }
}

function addressesIn(config: Field): Field[] {
  return config.strings.filter(({ key }) => /^(?:url|httpUrl|serverUrl)$/.test(key));
}

const literalCredential = defineRule({
  id: 'safety/literal-credential',
  severity: 'error',
  summary: 'No config contains a credential as a plain value.',
  why: 'Everyone who installs the resource gets it. A password that may be a local default is a warning. The value is never printed.',
  example: () => server({ command: 'search-server', env: { API_TOKEN: 'made4Up7Key2For9The5Docs' } }),
  server: ({ definition }, report) => reportCredentials([definition], report),
  hooks: ({ events }, report) => reportCredentials([events], report),
  nativeConfig: (config, report) => reportCredentials([config], report),
  plugin: ({ languageServers }, report) => reportCredentials(languageServers, report),
  marketplace: ({ entries }, report) =>
    reportCredentials(
      entries.map(({ field }) => field.get('source')),
      report,
    ),
  settings: (root, report) =>
    reportCredentials(
      ['env', ...MARKETPLACE_KEYS].map((key) => root.get(key)),
      report,
    ),
  agent: ({ fields }, report) => reportCredentials([fields.get('mcpServers')], report),
});

const token = defineRule({
  id: 'safety/token',
  severity: 'error',
  summary: 'No file of a resource contains a recognisable token or private key.',
  why: 'Tokens of GitHub, GitLab, Anthropic, OpenAI, AWS, Google, Slack, Stripe, npm and Hugging Face are known by their form. Obvious placeholders pass. The value is never printed.',
  example: () => skill(GOOD_SKILL, `Sign in with ${['glpat', 'made4Up7Key2For9TheDocs'].join('-')}.`),
  text(file, report) {
    for (const { name, start, end } of findTokens(file.text)) {
      report({
        at: file.at(start, end),
        message: `this looks like a real ${name}`,
        hint: `${REVOKE} If it is a sample, put EXAMPLE in it, or ${
          /\.md$/i.test(file.path)
            ? 'add <!-- aix-disable safety/token --> to the file'
            : 'list the file under validate.ignore in aix.yaml'
        }.`,
        secret: true,
      });
    }
  },
});

const insecureUrl = defineRule({
  id: 'safety/insecure-url',
  severity: 'warning',
  summary: 'Remote servers, hooks and sources use https or wss.',
  why: 'Otherwise prompts and tokens cross the network in the clear. Loopback addresses pass.',
  example: () => server({ type: 'http', url: 'http://mcp.example.com/mcp' }),
  server: ({ definition }, report) => reportPlainUrls([definition.get('url')], report),
  agent: ({ fields }, report) => reportPlainUrls(addressesIn(fields.get('mcpServers')), report),
  nativeConfig: (config, report) => reportPlainUrls(addressesIn(config), report),
  hooks: (set, report) =>
    reportPlainUrls(
      hooksOf(set).map(({ handler }) => handler.get('url')),
      report,
    ),
  marketplace: ({ entries }, report) =>
    reportPlainUrls(
      entries
        .map(({ field }) => field.get('source'))
        .filter((source) => source.get('source').string !== 'archive')
        .map((source) => source.get('url')),
      report,
    ),
  settings: (root, report) =>
    reportPlainUrls(
      MARKETPLACE_KEYS.flatMap((key) => root.get(key).members).map((entry) => entry.get('source', 'url')),
      report,
    ),
});

export function reportHidden(file: TextFile, report: Report): void {
  const { text } = file;
  if (!HIDDEN.some((unit) => text.includes(unit))) return;
  let line = { end: -1, isRightToLeft: false, isReported: false };
  for (const { 0: run, 1: tags, 2: override, index } of text.matchAll(HIDDEN_RUNS)) {
    if (index > line.end) {
      const end = lineEnd(text, index);
      line = {
        end,
        isRightToLeft: RIGHT_TO_LEFT.test(text.slice(lineStart(text, index), end)),
        isReported: false,
      };
    }
    const isGrave = (tags ?? override) !== undefined;
    if (line.isReported || run.startsWith('\u{1f3f4}') || (!isGrave && line.isRightToLeft)) continue;
    line.isReported = isGrave;
    const code = `U+${(run.codePointAt(0) ?? 0).toString(16).toUpperCase()}`;
    const message = tags
      ? `invisible tag characters (${code}) hide text here`
      : `a bidirectional control (${code}) changes how this line is shown`;
    report({
      at: file.at(index, index + run.length),
      message,
      hint: 'Remove it, and find out how it got here.',
      severity: isGrave ? 'error' : 'warning',
    });
  }
}

export const hiddenUnicode = defineRule({
  id: 'safety/hidden-unicode',
  severity: 'error',
  summary: 'No text is hidden from reviewers.',
  why: 'A model reads tag characters that no editor shows, and a bidirectional override makes text read differently from how it looks. Other direction controls are a warning, and pass on a line with right-to-left text. Emoji pass.',
  example: () => skill(GOOD_SKILL, 'Review the change.\u{e0068}\u{e0069}'),
  text: reportHidden,
  extraText: reportHidden,
});

export const safetyRules = [literalCredential, token, insecureUrl, hiddenUnicode];
