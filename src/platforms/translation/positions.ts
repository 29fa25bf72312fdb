// Claude Code fills in `$0` wherever it stands. A copy must tell an argument from a price or a script's own parameter.
import { listItems } from '../../catalog/tools.js';
import type { Body, Mention } from '../../formats/markdown.js';
import { spansHold } from '../../formats/text.js';
import type { PromptJob } from '../platform.js';

export type Position = Mention & { index: number };

const NUMBERED = /(?<![\\$])\$(?:ARGUMENTS\[\d{1,2}\]|\d(?!\w))/g;
const PRICE = /\$\d(?:[%+]|[.,]\d|-\$?\d+|\/(?:mo|month|year|hour|day)\b)/g;
const TWO_POSITIONS = /^\$(\d)-\$(\d)$/;
/** A line of code in which `$1` is a field of awk, a group of a pattern, or the parameter of a script or a query. */
const OWN_PARAMETER =
  /\b(?:[gm]?awk|perl|dirname|basename|usage|BASH_SOURCE|replace(?:All)?|where|values|local)\b/i;

function isPrice({ text }: Mention): boolean {
  const [, first, second] = TWO_POSITIONS.exec(text) ?? [];
  return Number(first) + 1 !== Number(second);
}

/** All that Claude Code would fill in, but for prices. */
export function numberedIn(body: Body): Mention[] {
  const found = body.find(NUMBERED);
  const prices = found.length > 0 ? body.find(PRICE).filter(isPrice) : [];
  return found.filter(({ start }) => !spansHold(prices, start));
}

function meantAsArguments({ prompt: { body, fields, file } }: PromptJob): Mention[] {
  const found = numberedIn(body);
  const shell = found.length > 0 ? body.inlineShell : [];
  const isSure = ({ text, start }: Mention): boolean =>
    text.startsWith('$ARGUMENTS') || !body.inFence(start) || spansHold(shell, start);
  const lineOf = ({ start, end }: Mention): string =>
    (/.*$/.exec(file.text.slice(Math.max(0, start - 200), start))?.[0] ?? '') +
    (/^.*/.exec(file.text.slice(end, end + 200))?.[0] ?? '');
  const possible = found.filter((each) => isSure(each) || !OWN_PARAMETER.test(lineOf(each)));
  // A script, a query or a pattern counts its own parameters from $1.
  const takesPositions =
    fields.get('argument-hint').exists || possible.some((each) => isSure(each) || each.text === '$0');
  return takesPositions ? possible : [];
}

/** The arguments that a command takes by name or by number, in the order of its text. */
export function positionsOf(job: PromptJob): Position[] {
  const { body, fields } = job.prompt;
  const names = listItems(fields.get('arguments')).map(({ text }) => text);
  const named = names.length
    ? body.find(/(?<!\\)\$([\w-]{1,64})/g).filter(({ text }) => names.includes(text))
    : [];
  const numbered = meantAsArguments(job);
  return [
    ...named.map((mention) => ({ ...mention, index: names.indexOf(mention.text) })),
    ...numbered.map((mention) => ({ ...mention, index: Number(/\d+/.exec(mention.text)?.[0]) })),
  ].sort((a, b) => a.start - b.start);
}
