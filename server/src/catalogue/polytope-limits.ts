/** Past any of these sizes `polytope` stops enumerating, so that its memory stays bounded. */
export const POLYTOPE_LIMITS = {
  /** The method starts from the 2^d corners of the cube. */
  deletableVertices: 18,
  vertices: 200,
  /** Both count what is held at one time, which is more than the finished polytope has. */
  points: 300_000,
  rows: 200_000,
  /** For the record of which row is tight at which point. */
  incidenceBytes: 200 * 2 ** 20,
} as const;

/** How long the search for bad costs runs on one graph where nobody can stop it. */
export const UNATTENDED_SEARCH_SECONDS = 30;
