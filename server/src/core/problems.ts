/** What a problem forbids in the graph that remains after deletion. */
export interface ProblemDefinition {
  readonly title: string;
  /** Ends the sentence "Delete a cheapest set of vertices so that …". */
  readonly goal: string;
  /** How many independent cycles one component may keep: 0 in a forest, 1 in a pseudoforest. */
  readonly cyclesAllowed: 0 | 1;
  /** Whether a cycle counts only if it passes through a terminal. */
  readonly hasTerminals: boolean;
  /** The name of a minimal subgraph that must not remain. */
  readonly forbidden: string;
}

/** Code asks these definitions what a problem means. It never compares a problem's name. */
export const PROBLEM_DEFINITIONS = {
  fvs: {
    title: 'Feedback vertex set',
    goal: 'no cycle remains',
    cyclesAllowed: 0,
    hasTerminals: false,
    forbidden: 'cycle',
  },
  pfds: {
    title: 'Pseudoforest deletion set',
    goal: 'no component has more edges than vertices',
    cyclesAllowed: 1,
    hasTerminals: false,
    forbidden: '2-pseudotree',
  },
  sfvs: {
    title: 'Subset feedback vertex set',
    goal: 'no cycle through a terminal remains',
    cyclesAllowed: 0,
    hasTerminals: true,
    forbidden: 'cycle through a terminal',
  },
} as const satisfies Record<string, ProblemDefinition>;

export type Problem = keyof typeof PROBLEM_DEFINITIONS;

export const PROBLEMS = Object.keys(PROBLEM_DEFINITIONS) as readonly Problem[];

/** The problem of a file that names none. */
export const DEFAULT_PROBLEM: Problem = 'fvs';

export function cyclesAllowed(problem: Problem): 0 | 1 {
  return PROBLEM_DEFINITIONS[problem].cyclesAllowed;
}

export function hasTerminals(problem: Problem): boolean {
  return PROBLEM_DEFINITIONS[problem].hasTerminals;
}

/** Whether a minimal forbidden subgraph is one cycle, so that its vertices have an order. */
export function forbidsCycles(problem: Problem): boolean {
  return cyclesAllowed(problem) === 0;
}

/** Whether what remains must be a forest. */
export function forbidsEveryCycle(problem: Problem): boolean {
  return forbidsCycles(problem) && !hasTerminals(problem);
}
