// Graphs from Chandrasekaran, Chekuri, Fiorini, Kulkarni and Weltge, arXiv 2303.12850.
import type { Family } from './family';

const figure1: Family = {
  id: 'figure-1',
  title: 'Figure 1',
  description: 'The gap of orient-2pt tends to 2',
  parameters: [{ prompt: 'Size of the clique', initial: 6, min: 3, max: 1000 }],
  lines: ([n]) => [
    `# Figure 1 of arXiv 2303.12850: K${n}, joined to an undeletable triangle.`,
    'problem pfds',
    'relaxation orient-2pt',
    '',
    'vertex u v w cost inf',
    'cycle u v w',
    `clique k1..k${n}`,
    `u -- {k1..k${n}}`,
  ],
};

const butterfly: Family = {
  id: 'butterfly',
  title: 'Figure 2: the butterfly',
  description: 'The gap of weak and of orient is 3',
  parameters: [],
  lines: () => [
    '# The butterfly (arXiv 2303.12850, Figure 2).',
    'problem pfds',
    'relaxation orient',
    '',
    'cycle hub a b',
    'cycle hub c d',
  ],
};

const figure3: Family = {
  id: 'figure-3',
  title: 'Figure 3: K4',
  description: 'An extreme point of weak-cycle with every x at 1/3',
  parameters: [],
  lines: () => ['# Figure 3 of arXiv 2303.12850.', 'relaxation weak-cycle', '', 'clique v1..v4'],
};

const k5Point: Family = {
  id: 'k5-point',
  title: 'A point on K5',
  description: 'Inside weak, and outside orient',
  parameters: [],
  lines: () => [
    '# A point from arXiv 2303.12850 that is inside weak and outside orient.',
    'problem pfds',
    '',
    'clique v1..v5',
    'point v1 v2 = 2/3',
    'point v3 = 1/3',
  ],
};

export const PAPER_FAMILIES = [figure1, butterfly, figure3, k5Point];
