import { hasTerminals, type Problem } from '../core/problems';

/** A family of constraints. Each has one file in solver/relaxations/families. */
export type FamilyName =
  | 'cycle'
  | 'loop'
  | 'two-pseudotree'
  | 'weak-density'
  | 'strong-density'
  | 'orientation'
  | 'complete-orientation'
  | 'labelling';

export interface Relaxation {
  readonly problem: Problem;
  readonly name: string;
  readonly families: readonly FamilyName[];
  /** Families that those imply, which the solver starts from because they are much smaller. */
  readonly startsFrom?: readonly FamilyName[];
  /** Further families that it implies, so that primal-dual's rows bound it from below. */
  readonly implies?: readonly FamilyName[];
  /** One line, for lists. */
  readonly summary: string;
  /** The proved worst-case integrality gap, or null where none is proved. */
  readonly gap: string | null;
  /** Whether it is known to be solvable in polynomial time. */
  readonly polynomial: boolean;
  /** Whether the x we report must be an extreme point in x alone. */
  readonly extremePoint: boolean;
  /** The factor of iterative rounding, if proved: every extreme point has an x ≥ 1 ÷ this. */
  readonly roundingFactor?: number;
  /** Where that is proved. */
  readonly roundingSource?: string;
  /** Without a factor: the relaxation that rounding turns to if its set misses that one's factor. */
  readonly secondRounding?: string;
  /** Whether Conjecture 1 is about this relaxation. */
  readonly inConjecture?: boolean;
}

/** The constraints of each family in plain text, one line each. */
export const FORMULAS: Readonly<Record<FamilyName, readonly string[]>> = {
  cycle: ['x(C) ≥ 1 for each cycle C (in sfvs, each cycle through a terminal)'],
  loop: ['x_u ≥ 1 for each vertex u with a loop'],
  'two-pseudotree': ['x(U) ≥ 1 for each connected U with more edges than vertices'],
  'weak-density': ['Σ_{u∈S} (d_S(u) − 1)·x_u ≥ |E[S]| − |S| for each vertex set S'],
  'strong-density': ['Σ_{u∈S} (d_S(u) − 1)·x_u ≥ |E[S]| − |S| + 1 for each S with an edge'],
  orientation: [
    'x_u + x_v + y_{e,u} + y_{e,v} ≥ 1 for each edge e = uv',
    'x_u + Σ_{e∈δ(u)} y_{e,u} ≤ 1 for each vertex u',
  ],
  'complete-orientation': [
    'x_v + x_w + y^f_{e,v} + y^f_{e,w} ≥ 1 for all edges e = vw and f',
    'x_v + Σ_{e=vw} y^f_{e,w} ≥ 1 for each vertex v and edge f',
    'Σ_{v≠a,b} x_v + Σ_{e=vw≠f} (y^f_{e,v} + y^f_{e,w}) ≤ |V| − 2 for each edge f = ab',
  ],
  labelling: [
    'x_u + Σ_i z_{u,i} = 1 for each vertex or pivot u',
    'z_{a,e} + z_{b,e} = 1 for the pivots a, b of each subdivided edge e',
    'x_u + z_{u,i} − z_{v,i} ≥ 0 for each label i, both ways along each other edge uv',
  ],
};

const PREPRINT = 'proved in a preprint by Chandrasekaran, Chekuri and Kulkarni, arXiv:2609.04414';

type Entry = Omit<Relaxation, 'polynomial' | 'extremePoint'> & Partial<Relaxation>;

const ENTRIES: readonly Entry[] = [
  { problem: 'fvs', name: 'cycle', families: ['cycle'], summary: 'Cycle cover', gap: 'O(log n)' },
  {
    problem: 'fvs',
    name: 'weak-cycle',
    families: ['weak-density', 'cycle'],
    summary: 'Weak density and cycle cover',
    gap: '2',
    polynomial: false,
  },
  {
    problem: 'fvs',
    name: 'orient-cycle',
    families: ['orientation', 'cycle'],
    implies: ['weak-density'],
    summary: 'Orientation and cycle cover',
    gap: '2',
    secondRounding: 'complete-orient',
  },
  {
    problem: 'fvs',
    name: 'chekuri-madan',
    families: ['labelling', 'cycle'],
    implies: ['weak-density'],
    summary: 'The labelling LP of Chekuri and Madan',
    gap: '2',
  },
  {
    problem: 'fvs',
    name: 'strong',
    families: ['strong-density', 'loop'],
    implies: ['weak-density', 'cycle'],
    summary: 'Strong density',
    inConjecture: true,
    gap: '2',
    roundingFactor: 2,
    roundingSource: `Conjecture 1 of the paper, ${PREPRINT}`,
    polynomial: false,
    extremePoint: true,
  },
  {
    problem: 'fvs',
    name: 'complete-orient',
    families: ['complete-orientation', 'loop'],
    startsFrom: ['orientation', 'cycle'],
    implies: ['weak-density', 'cycle'],
    summary: 'One orientation for each edge',
    gap: '2',
    roundingFactor: 2,
    roundingSource: PREPRINT,
    extremePoint: true,
  },
  {
    problem: 'pfds',
    name: '2pt',
    families: ['two-pseudotree'],
    summary: '2-pseudotree cover',
    gap: null,
  },
  {
    problem: 'pfds',
    name: 'weak',
    families: ['weak-density'],
    summary: 'Weak density',
    gap: '3',
    roundingFactor: 3,
    roundingSource: 'Theorem 2 of the paper',
    polynomial: false,
    extremePoint: true,
  },
  {
    problem: 'pfds',
    name: 'orient',
    families: ['orientation'],
    summary: 'Orientation',
    gap: '3',
    roundingFactor: 3,
    roundingSource: 'Theorem 3 of the paper',
    extremePoint: true,
  },
  {
    problem: 'pfds',
    name: 'weak-2pt',
    families: ['weak-density', 'two-pseudotree'],
    summary: 'Weak density and 2-pseudotree cover',
    gap: '2',
    polynomial: false,
  },
  {
    problem: 'pfds',
    name: 'orient-2pt',
    families: ['orientation', 'two-pseudotree'],
    implies: ['weak-density'],
    summary: 'Orientation and 2-pseudotree cover',
    gap: '2',
  },
  {
    problem: 'sfvs',
    name: 'cycle',
    families: ['cycle'],
    summary: 'Cover of the cycles through terminals',
    gap: null,
  },
  {
    problem: 'sfvs',
    name: 'chekuri-madan',
    families: ['labelling', 'cycle'],
    summary: 'The labelling LP of Chekuri and Madan',
    gap: '13',
  },
];

/** Completion, hovers, the command line and Compare all read this table. */
export const RELAXATIONS: readonly Relaxation[] = ENTRIES.map((entry) => ({
  polynomial: true,
  extremePoint: false,
  ...entry,
}));

export const DEFAULT_RELAXATION: Readonly<Record<Problem, string>> = {
  fvs: 'orient-cycle',
  pfds: 'orient-2pt',
  sfvs: 'chekuri-madan',
};

/** What iterative rounding uses unless told otherwise. Theorem 3 is about `orient`. */
export const DEFAULT_ROUNDING_RELAXATION: Readonly<Record<Problem, string>> = {
  fvs: 'orient-cycle',
  pfds: 'orient',
  sfvs: 'chekuri-madan',
};

export function relaxationsOf(problem: Problem): Relaxation[] {
  return RELAXATIONS.filter((relaxation) => relaxation.problem === problem);
}

export function findRelaxation(problem: Problem, name: string): Relaxation | undefined {
  return relaxationsOf(problem).find((relaxation) => relaxation.name === name.toLowerCase());
}

export function requireRelaxation(problem: Problem, name: string): Relaxation {
  const relaxation = findRelaxation(problem, name);
  if (relaxation) return relaxation;
  const names = relaxationsOf(problem).map((candidate) => candidate.name);
  throw new RangeError(`${problem} has no relaxation "${name}". Use one of: ${names.join(', ')}.`);
}

/** With terminals, labels have no known form in x alone, so no oracle can test a point. */
export function needsLpToTest({ problem, families }: Relaxation): boolean {
  return hasTerminals(problem) && families.includes('labelling');
}

/** Whether each of its points has an orientation y. */
export function hasOrientation({ families, startsFrom = [] }: Relaxation): boolean {
  return [...families, ...startsFrom].includes('orientation');
}

/** Where y is all that explains x, a drawing shows it without being asked. */
export function hasOnlyOrientation({ families }: Relaxation): boolean {
  return families.every((family) => family === 'orientation');
}
