import type { Fix, Span, TextIssue } from './analysis';
import { escapeUnseen, printName } from './names';

/** Errors and warnings are counted apart, so that many warnings cannot hide an error. */
export const MAX_ISSUES_OF_A_KIND = 100;
const MAX_SHOWN_LENGTH = 48;

function issueMaker(severity: TextIssue['severity']) {
  return ({ start, end }: Span, code: string, message: string, ...fixes: Fix[]): TextIssue => ({
    span: { start, end },
    severity,
    code,
    message,
    ...(fixes.length > 0 && { fixes }),
  });
}
export const error = issueMaker('error');
export const warning = issueMaker('warning');
export const hint = issueMaker('hint');

/** The user's text, made short and safe for a message. */
export function show(text: string): string {
  const short = text.length > MAX_SHOWN_LENGTH ? `${text.slice(0, MAX_SHOWN_LENGTH)}…` : text;
  return `\`${escapeUnseen(short)}\``;
}

export function showName(name: string): string {
  return show(printName(name));
}

export function replacing({ start, end }: Span, text: string, title?: string): Fix {
  return { title: title ?? `Change to ${show(text)}`, edits: [{ span: { start, end }, text }] };
}

export function inserting(offset: number, text: string, title: string): Fix {
  return replacing({ start: offset, end: offset }, text, title);
}

export class IssueList {
  private readonly errors: TextIssue[] = [];
  private readonly others: TextIssue[] = [];
  private firstOmitted: Span | undefined;

  get hasErrors(): boolean {
    return this.errors.length > 0;
  }

  /** Returns false once there is no room, so that the caller can stop looking. */
  add(issue: TextIssue): boolean {
    const list = issue.severity === 'error' ? this.errors : this.others;
    if (list.length >= MAX_ISSUES_OF_A_KIND) {
      this.firstOmitted ??= issue.span;
      return false;
    }
    list.push(issue);
    return true;
  }

  finish(): TextIssue[] {
    const issues = [...this.errors, ...this.others];
    if (this.firstOmitted) {
      issues.push({
        span: this.firstOmitted,
        severity: 'information',
        code: 'too-many-issues',
        message: `There are more issues from here on. At most ${MAX_ISSUES_OF_A_KIND} errors and ${MAX_ISSUES_OF_A_KIND} warnings are listed.`,
      });
    }
    return issues.sort((first, second) => first.span.start - second.span.start);
  }
}
