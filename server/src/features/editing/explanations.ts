// The Markdown that completion and hovers share. None of it comes from the user's text.
import {
  DEFAULT_RELAXATION,
  FORMULAS,
  requireRelaxation,
  type Relaxation,
} from '../../catalogue/relaxations';
import { PROBLEM_DEFINITIONS, type Problem } from '../../core/problems';
import type { Keyword } from '../../language/syntax/statements';

interface Explanation {
  readonly usage: string;
  readonly meaning: string;
}

export const KEYWORD_HELP: Readonly<Record<Keyword | 'cost', Explanation>> = {
  vertex: {
    usage: 'vertex NAMES [cost C]',
    meaning: 'Declares vertices. A vertex also exists from its first use, at cost 1.',
  },
  cost: {
    usage: 'vertex NAMES cost C',
    meaning:
      'What it costs to delete each of these vertices: `3`, `0.25`, `1e3` or `2/3`, kept exactly. A vertex of cost `inf` is never deleted.',
  },
  cycle: {
    usage: 'cycle NAMES',
    meaning: 'Joins each vertex to the next, and the last to the first.',
  },
  clique: { usage: 'clique NAMES', meaning: 'Joins each pair of these vertices.' },
  path: { usage: 'path NAMES', meaning: 'Joins each vertex to the next.' },
  problem: {
    usage: 'problem fvs | pfds | sfvs',
    meaning: 'Says what must not remain after the deletion. The default is `fvs`.',
  },
  relaxation: {
    usage: 'relaxation NAME',
    meaning: 'Chooses the linear program that is solved as you type.',
  },
  terminal: {
    usage: 'terminal NAMES',
    meaning:
      'In `sfvs`, only cycles through a terminal must be broken. A terminal may be deleted, unless it costs `inf`.',
  },
  multigraph: {
    usage: 'multigraph',
    meaning:
      'Keeps a repeated edge as a parallel edge, which forms a cycle. Without this line, it counts once.',
  },
  point: {
    usage: 'point NAMES = VALUE',
    meaning:
      'Gives coordinates of a point, which is tested against each relaxation of the problem. Other vertices are 0.',
  },
  delete: {
    usage: 'delete NAMES',
    meaning:
      'Names a set to judge: whether it is feasible and minimal, and what it costs. It does not change what is solved.',
  },
};

export function explainKeyword(keyword: Keyword | 'cost'): string {
  const { usage, meaning } = KEYWORD_HELP[keyword];
  return `\`\`\`fvsg\n${usage}\n\`\`\`\n\n${meaning}`;
}

export function explainProblem(problem: Problem): string {
  const { title, goal } = PROBLEM_DEFINITIONS[problem];
  return `**${title}**\n\nDelete a cheapest set of vertices so that ${goal}. The default relaxation is \`${DEFAULT_RELAXATION[problem]}\`.`;
}

function explainRounding(relaxation: Relaxation): string[] {
  const { problem, roundingFactor, roundingSource, secondRounding } = relaxation;
  if (secondRounding) {
    const factor = requireRelaxation(problem, secondRounding).roundingFactor;
    return [
      `Iterative rounding has a factor of **${factor}**: if its set misses that, it also rounds \`${secondRounding}\`.`,
    ];
  }
  if (!roundingFactor) return [];
  return [
    `While something must be deleted, each extreme point has an x ≥ 1/${roundingFactor} (${roundingSource}). ` +
      `So iterative rounding has a factor of **${roundingFactor}**.`,
  ];
}

export function explainRelaxation(relaxation: Relaxation): string {
  const { name, problem, summary, families, gap, polynomial } = relaxation;
  const rows = families.flatMap((family) => FORMULAS[family]);
  const guarantee =
    gap === null
      ? 'No bound on its integrality gap is claimed.'
      : `Its integrality gap is at most **${gap}**.`;
  const effort = polynomial
    ? 'It can be solved in polynomial time.'
    : 'No polynomial-time way to find a violated row is known, so it may run out of time on a large graph.';
  return [
    `**${name}** (${problem}): ${summary}`,
    'Minimise `Σ c_u·x_u` over non-negative variables with',
    ['```text', ...rows, '```'].join('\n'),
    `${guarantee} ${effort}`,
    ...explainRounding(relaxation),
  ].join('\n\n');
}
