import { hasTerminals, type Problem } from '../core/problems';
import { requireRelaxation, type Relaxation } from './relaxations';

export interface AlgorithmDefinition {
  readonly title: string;
  /** Where there is little room. */
  readonly shortTitle: string;
  /** One line, for lists. */
  readonly summary: string;
  /** The editor's command that runs it. package.json must list it too, and a test checks that. */
  readonly command: `fvsg.${string}`;
  /** Whether the user may choose the relaxation that it works on. */
  readonly takesRelaxation: boolean;
  /** The number that its steps show at each vertex. Null if it records no steps. */
  readonly stepValues: 'residual' | 'x' | null;
  /**
   * Whether it searches until it has the optimum. Such a run reports each better answer, and its
   * bound may be higher than its dual solution proves.
   */
  readonly searches: boolean;
  /** Whether it always ends in near-linear time, so that it needs no worker. */
  isNearLinear(problem: Problem): boolean;
  /** The factor that is proved for it on every graph, if there is one. */
  provedFactor(problem: Problem, relaxation?: Relaxation): number | undefined;
  /** Its turn in Compare, lowest first. Polynomial relaxations have turn 1, and the others 4. */
  readonly compareTurn: number;
}

function factorOfRounding(problem: Problem, relaxation?: Relaxation): number | undefined {
  const second = relaxation?.secondRounding;
  return (second ? requireRelaxation(problem, second) : relaxation)?.roundingFactor;
}

const DEFINITIONS = {
  'primal-dual': {
    title: 'Primal-dual',
    shortTitle: 'Primal-dual',
    summary: 'Raise duals, then reverse-delete',
    command: 'fvsg.primalDual',
    takesRelaxation: false,
    stepValues: 'residual',
    searches: false,
    isNearLinear: (problem) => !hasTerminals(problem),
    provedFactor: (problem) => (hasTerminals(problem) ? undefined : 2),
    compareTurn: 0,
  },
  'iterative-rounding': {
    title: 'Iterative rounding',
    shortTitle: 'Rounding',
    summary: 'Take the large x, and solve again',
    command: 'fvsg.iterativeRounding',
    takesRelaxation: true,
    stepValues: 'x',
    searches: false,
    isNearLinear: () => false,
    provedFactor: factorOfRounding,
    compareTurn: 2,
  },
  exact: {
    title: 'Exact',
    shortTitle: 'Exact',
    summary: 'Search for a proved optimum',
    command: 'fvsg.exact',
    takesRelaxation: false,
    stepValues: null,
    searches: true,
    isNearLinear: () => false,
    provedFactor: () => 1,
    compareTurn: 3,
  },
} as const satisfies Record<string, AlgorithmDefinition>;

export type Algorithm = keyof typeof DEFINITIONS;
export type AlgorithmCommand = (typeof DEFINITIONS)[Algorithm]['command'];

/** Lenses, commands, Compare, the command line and the library all read this table. */
export const ALGORITHM_DEFINITIONS: Readonly<
  Record<Algorithm, AlgorithmDefinition & { readonly command: AlgorithmCommand }>
> = DEFINITIONS;

export const ALGORITHMS = Object.keys(DEFINITIONS) as readonly Algorithm[];

/** Those that can be asked for a proof of optimality. */
export const SEARCHING_ALGORITHMS = ALGORITHMS.filter((name) => DEFINITIONS[name].searches);

export const DEFAULT_ALGORITHM: Algorithm = 'primal-dual';

/** What the editor runs in the background to find the optimum of a small graph. */
export const OPTIMUM_ALGORITHM: Algorithm = 'exact';

/** What gives the answer when a worker is stopped before it has found a set. */
export const FALLBACK_ALGORITHM: Algorithm = 'primal-dual';
