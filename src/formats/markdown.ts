import { percentDecode } from '../base/hosts.js';
import { type Span, spansHold } from './text.js';

export interface Mention extends Span {
  text: string;
}

/** The body of a Markdown file. Offsets are the file's. */
export class Body {
  private fenced?: Span[];
  private inline?: Span[];
  private linked?: Mention[];

  readonly text: string;

  constructor(
    private readonly source: string,
    readonly start: number,
  ) {
    this.text = source.slice(start);
  }

  /** Every match of a global pattern. `text` is its last group, and the span is the whole match. */
  find(pattern: RegExp): Mention[] {
    return [...this.text.matchAll(pattern)].map((match) => ({
      text: match.at(-1) ?? '',
      start: this.start + match.index,
      end: this.start + match.index + match[0].length,
    }));
  }

  private get fences(): Span[] {
    if (this.fenced) return this.fenced;
    this.fenced = [];
    let open: Mention | undefined;
    for (const line of this.find(/^[ \t>]{0,40}(?:[-*] |\d{1,3}\. )?((?:```|~~~).*)/gm)) {
      const marker = /^(?:`+|~+)/.exec(line.text)?.[0] ?? '';
      if (!open) {
        if (!line.text.includes('`', marker.length)) open = { ...line, text: marker };
      } else if (marker.startsWith(open.text) && line.text.trim() === marker) {
        this.fenced.push({ start: open.start, end: line.end });
        open = undefined;
      }
    }
    if (open) this.fenced.push({ start: open.start, end: this.source.length });
    return this.fenced;
  }

  inFence(offset: number): boolean {
    return spansHold(this.fences, offset);
  }

  /** Whether an offset is inside a code block that is only shown, unlike one fenced as ```!. */
  inSample(offset: number): boolean {
    return this.inFence(offset) && !this.source.startsWith('```!', offset);
  }

  /** Whether an offset is in a code block, a code span or an HTML comment. */
  inCode(offset: number): boolean {
    if (this.inFence(offset)) return true;
    this.inline ??= this.find(
      /``[^\n]{1,500}?``|`[^`\n]{1,1000}`|<!--(?:[^<-]|-(?!->)|<(?!!--)){0,5000}-->/g,
    );
    return spansHold(this.inline, offset);
  }

  /** The targets of links and images that point at a relative path. */
  get links(): Mention[] {
    return (this.linked ??= this.findLinks());
  }

  /** An indented block, an escaped bracket, or an index such as `list[i](x)`. */
  private isLikeCode(target: number): boolean {
    const before = this.source.slice(Math.max(0, target - 300), target);
    const line = before.slice(before.lastIndexOf('\n') + 1);
    return /^(?: {4}|\t)\s*[^\s\d*+-]/.test(line) || /[\\\w]\[[^[\]]*\]\($|\\\]\($/.test(line);
  }

  private findLinks(): Mention[] {
    const inline = this.find(/\]\((<[^<>\n]{1,500}>|(?:[^\s()]|\([^\s()]{0,100}\)){1,500})(?=\)| +["'])/g);
    const defined = !this.text.includes(']: ')
      ? []
      : this.find(/^ {0,3}\[[^\]^\n]{1,200}\]: +(\S{1,500}\.\w{1,5}(?:#\S*)?)$/gm);
    return [...inline, ...defined]
      .map((link) => ({ ...link, start: link.end - link.text.length }))
      .map((link) =>
        link.text.startsWith('<')
          ? { text: link.text.slice(1, -1), start: link.start + 1, end: link.end - 1 }
          : link,
      )
      .filter(
        ({ text, start }) =>
          !/^(?:[a-z][\w+.-]*:|[#/~])/i.test(text) && !this.inCode(start) && !this.isLikeCode(start),
      );
  }

  /** The commands that Claude Code runs when the prompt is used: !`command`, and a block fenced as ```!. */
  get inlineShell(): Mention[] {
    if (!this.text.includes('!`') && !this.text.includes('`!')) return [];
    const blocks = this.find(/```![ \t]*\r?\n((?:[^`]|`(?!``)){1,10000})```/g);
    return [...this.find(/!`(?<=(?:^|\s)!`)([^`]{1,5000})`/g), ...blocks]
      .map((run) => ({ ...run, text: run.text.trim() }))
      .sort((a, b) => a.start - b.start);
  }

  /** The inline shell that does run, in code blocks too. A "!" that only ends a code span starts none. */
  get shellRuns(): Mention[] {
    if (this.inlineShell.length === 0) return [];
    const masked = this.source.replace(/`[^`\n]+`/g, (span: string, offset: number) =>
      /[!`]/.test(this.source.charAt(offset - 1)) ? span : `\`${' '.repeat(span.length - 2)}\``,
    );
    const texts = new Map(this.inlineShell.map(({ start, text }) => [start, text]));
    return new Body(masked, this.start).inlineShell.map((run) => ({
      ...run,
      text: texts.get(run.start) ?? run.text,
    }));
  }

  get shellOutsideSamples(): Mention[] {
    return this.shellRuns.filter(({ start }) => !this.inSample(start));
  }

  /** `@path` mentions that look like files, not like people, packages or decorators. */
  get fileMentions(): Mention[] {
    const path = /@(?<=(?:^|\s)@)((?:\$\{\w+\}|\$ARGUMENTS|\$\d|[\w./~-]){1,300})/g;
    const isFile =
      /^(?:\$|\.{1,2}\/|~\/)|\.(?:mdx?|txt|json|ya?ml|toml|[cm]?[jt]sx?|py|go|rs|sh|html|css|csv|sql)$/;
    return this.find(path)
      .map(({ text, start }) => {
        const trimmed = text.replace(/\.{1,3}$/, '');
        return { text: trimmed, start, end: start + 1 + trimmed.length };
      })
      .filter(({ text, start }) => isFile.test(text) && !this.inCode(start));
  }

  /** `$0` to `$9` where they stand for arguments: not in sample code, and not as a price. */
  get positionals(): Mention[] {
    const found = this.find(
      /(?<![\\\w$])\$(?:ARGUMENTS\[\d\]|\d(?![\w%+]|[.,]\d|-\$?\d|\/(?:mo|month|year|hour|day)\b))/g,
    );
    const shell = found.length ? this.inlineShell : [];
    return found.filter(({ start }) => !this.inFence(start) || spansHold(shell, start));
  }
}

/** The file that a link names, without its fragment or query. */
export function linkPath(target: string): string {
  const [path = ''] = target.split(/[#?]/);
  return percentDecode(path);
}
