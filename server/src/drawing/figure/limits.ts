/** Above either limit the view shows a neighbourhood, and `fvsg convert` does not draw. */
export const MAX_DRAWN_VERTICES = 10_000;
export const MAX_DRAWN_EDGES = 50_000;
