import { SOLVERS, type SolverName } from '../catalogue/solvers';

/** The section `fvsg` of the editor's settings. package.json describes each. */
export interface Settings {
  readonly solver: SolverName;
  readonly timeLimit: number;
  readonly inlayHints: boolean;
  readonly inlayHintDetail: 'brief' | 'full';
  readonly backgroundOptimum: boolean;
  readonly autoSolveMaxEdges: number;
}

export const DEFAULT_SETTINGS: Settings = {
  solver: 'highs',
  timeLimit: 20,
  inlayHints: true,
  inlayHintDetail: 'brief',
  backgroundOptimum: true,
  autoSolveMaxEdges: 1_000_000,
};

const isBoolean = (value: unknown): boolean => typeof value === 'boolean';

const RULES: Record<keyof Settings, [string, (value: unknown) => boolean]> = {
  solver: [SOLVERS.join(' or '), (value) => SOLVERS.includes(value as SolverName)],
  timeLimit: ['a number of seconds above 0', (value) => typeof value === 'number' && value > 0],
  inlayHints: ['true or false', isBoolean],
  inlayHintDetail: ['brief or full', (value) => value === 'brief' || value === 'full'],
  backgroundOptimum: ['true or false', isBoolean],
  autoSolveMaxEdges: ['a number, 0 or more', (value) => typeof value === 'number' && value >= 0],
};

/** An invalid value is replaced by the default, and gets a message in `complaints`. */
export function readSettings(section: unknown): { settings: Settings; complaints: string[] } {
  const given = (section ?? {}) as Record<string, unknown>;
  const accepted: Record<string, unknown> = {};
  const complaints: string[] = [];
  for (const [name, [expected, accepts]] of Object.entries(RULES)) {
    if (accepts(given[name])) {
      accepted[name] = given[name];
    } else if (given[name] !== undefined) {
      const fallback = DEFAULT_SETTINGS[name as keyof Settings];
      complaints.push(`The setting fvsg.${name} must be ${expected}. Using ${fallback} instead.`);
    }
  }
  return { settings: { ...DEFAULT_SETTINGS, ...accepted }, complaints };
}
