// What the language server adds to the protocol. docs/other-editors.md describes it.
import type { Range } from 'vscode-languageserver';
import { ALGORITHM_DEFINITIONS, ALGORITHMS } from '../catalogue/algorithms';
import type { Problem } from '../core/problems';

export interface InitializationOptions {
  /** The client registers the commands itself, and shows their outcomes. */
  readonly ownCommands?: boolean;
  /** The client wants the notification `CHANGED`. `ownCommands` implies it. */
  readonly ownNotifications?: boolean;
  readonly settings?: unknown;
}

export interface DocumentParams {
  readonly uri: string;
}

/** A notification with `DocumentParams`: anything known about the document has changed. */
export const CHANGED = 'fvsg/changed';

/** A request with `DocumentParams`. It gives a `DocumentStatus`, or null if none is open. */
export const STATUS = 'fvsg/status';

/** A request with `DocumentParams`. It gives a `CompareTable`, or null before any comparison. */
export const COMPARISON = 'fvsg/comparison';

export interface DocumentStatus {
  readonly version: number;
  readonly problem: Problem;
  readonly relaxation: string;
  readonly summary: string;
  /** The last run of an algorithm on this graph, in one line. */
  readonly run?: string;
  readonly activity?: string;
  readonly failure?: string;
  /** Mentions of the chosen vertices. `partial` holds ranges that name other vertices too. */
  readonly marks: { readonly whole: readonly Range[]; readonly partial: readonly Range[] };
}

/**
 * The `data` of a lens: its title in a full and in a half-width editor, where null leaves it out.
 * A row of lenses cannot wrap. So a client that uses these must show the whole result elsewhere.
 */
export interface LensTitles {
  readonly wide?: string | null;
  readonly narrow?: string | null;
  readonly tooltip?: string;
}

export interface CompareTableRow {
  readonly name: string;
  readonly group: 'relaxation' | 'algorithm';
  readonly description: string;
  /** Value or cost, gap here, proved gap, time. Null until the row has finished. */
  readonly cells: readonly [string, string, string, string] | null;
  /** Whether hovers and the drawing show this row. */
  readonly shown: boolean;
}

/** What one row says about the optimum. */
export interface AxisRow {
  readonly name: string;
  readonly bound: number;
  readonly cost?: number;
  /** The numbers in words. */
  readonly description: string;
}

export interface Axis {
  readonly rows: readonly AxisRow[];
  /** The best bound and the best cost, which are equal once the optimum is proved. */
  readonly optimum: { readonly least: number; readonly greatest: number; readonly label: string };
}

export interface CompareTable {
  readonly problem: Problem;
  readonly rows: readonly CompareTableRow[];
  readonly best: string;
  /** Left out until some set is known. */
  readonly axis?: Axis;
  /** The table in other formats, by their names. */
  readonly copies: Readonly<Record<string, string>>;
  readonly state: 'running' | 'finished' | 'stopped' | 'outdated';
}

/** Each takes the document's URI first, through `workspace/executeCommand`. */
export const SERVER_COMMANDS = [
  'fvsg.solveLp',
  ...ALGORITHMS.map((name) => ALGORITHM_DEFINITIONS[name].command),
  'fvsg.compare',
  'fvsg.polytope',
  'fvsg.openWorstCosts',
  'fvsg.chooseRow',
  'fvsg.chooseProblem',
  'fvsg.chooseRelaxation',
  'fvsg.stop',
  'fvsg.exportModel',
  'fvsg.exportResult',
  'fvsg.insertSet',
  'fvsg.openRemainder',
] as const;
export type ServerCommand = (typeof SERVER_COMMANDS)[number];

/** What a command gives back. All of it is plain text. */
export interface Outcome {
  readonly severity: 'information' | 'warning' | 'error';
  /** Left out if there is nothing to say. */
  readonly message?: string;
  /** The deletion set, written as in an .fvsg file. */
  readonly set?: string;
  /** The content of an export, of a new document, or of inserted lines. */
  readonly text?: string;
}

/** As the last argument of `fvsg.exportResult`: export a search's result as it is. */
export const WITHOUT_PROOF = 'without-proof';
