// A proof of a lower bound on the optimum. docs/proofs.md gives the meaning of each line.

export interface ProofPart {
  /** Places in the proof's `vertices`. The lines below name a vertex by its place in this list. */
  readonly vertices: readonly number[];
  /** A whole number of the part's unit of cost. */
  readonly bound: string;
  readonly rows: readonly string[];
  readonly tree: readonly string[];
}

export interface Proof {
  /** No feasible set costs less than this fraction. */
  readonly bound: string;
  /** The name of every vertex. */
  readonly vertices: readonly string[];
  readonly reductions: readonly string[];
  readonly parts: readonly ProofPart[];
}

/** `verify` refuses a proof past any of these, and the search stops before it reaches one. */
export const PROOF_LIMITS = {
  /** Of all lines together. */
  characters: 200_000_000,
  lines: 10_000_000,
  charactersOfLine: 10_000_000,
  digitsOfNumber: 1000,
  /** Branches on one path from the root. */
  depth: 10_000,
  rightSide: 1_000_000_000,
  /** Of all rows together. */
  terms: 20_000_000,
  /** Edges and terms that the reductions and the rows read. */
  derivationWork: 200_000_000,
  /** Vertices and terms that the duals read. One with long numbers counts several times. */
  treeWork: 2_000_000_000,
  bitsOfCostDenominator: 2048,
} as const;

/** A dual counts once more for each this many digits of its longest number. */
export const DIGITS_OF_WORD = 20;
