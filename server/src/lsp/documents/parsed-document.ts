import type { TextDocument } from 'vscode-languageserver-textdocument';
import { DEFAULT_RELAXATION, findRelaxation } from '../../catalogue/relaxations';
import type { Instance } from '../../core/graph/instance';
import type { Problem } from '../../core/problems';
import { analyse } from '../../language/analyse';
import type { Analysis } from '../../language/analysis';

function sameItems(first: ArrayLike<unknown>, second: ArrayLike<unknown>): boolean {
  if (first.length !== second.length) return false;
  for (let i = 0; i < first.length; i++) if (first[i] !== second[i]) return false;
  return true;
}

function sameInstance(first: Instance, second: Instance): boolean {
  const parts = ['ends', 'names', 'exactCost', 'terminal'] as const;
  return parts.every((part) => sameItems(first[part], second[part]));
}

function choiceLines(text: string): string {
  return String(text.match(/^[^\S\r\n]*(problem|relaxation)[^\S\r\n]+\w[\w-]*/gim));
}

/** A document's analysis, with the user's choices applied. It is computed only when needed. */
export class ParsedDocument {
  private cached?: Analysis;
  private lastValid?: Instance;
  private graphNumber = 0;
  /** Choices from the palette last until the file's own `problem` or `relaxation` line changes. */
  private choice?: { problem: Problem; relaxation?: string; lines: string };
  /** How long the last analysis took. */
  milliseconds = 0;

  constructor(readonly document: TextDocument) {}

  get analysis(): Analysis {
    return (this.cached ??= this.read());
  }

  /** The relaxation that the user asked for, in the file or the palette. */
  get namedRelaxation(): string | undefined {
    const { relaxation } = this.analysis;
    return this.choice?.relaxation ?? relaxation;
  }

  get relaxation(): string {
    return this.namedRelaxation ?? DEFAULT_RELAXATION[this.analysis.problem];
  }

  /** Names the graph and problem. Comments, spacing and temporary errors do not change it. */
  get key(): string {
    const { problem } = this.analysis;
    return `${this.graphNumber} ${problem}`;
  }

  textChanged(): void {
    this.cached = undefined;
  }

  /** Without a relaxation, the file's is used if it belongs to the problem. */
  choose(problem: Problem, relaxation?: string): void {
    if (problem !== this.analysis.problem) this.cached = undefined;
    const name = relaxation && findRelaxation(problem, relaxation)?.name;
    this.choice = { problem, relaxation: name, lines: choiceLines(this.document.getText()) };
  }

  private read(): Analysis {
    const started = performance.now();
    const text = this.document.getText();
    if (this.choice && this.choice.lines !== choiceLines(text)) this.choice = undefined;
    const analysis = analyse(text, { problem: this.choice?.problem });
    if (!analysis.hasErrors) {
      if (!this.lastValid || !sameInstance(this.lastValid, analysis.instance)) this.graphNumber++;
      this.lastValid = analysis.instance;
    }
    this.milliseconds = performance.now() - started;
    return analysis;
  }
}
