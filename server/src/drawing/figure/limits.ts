/** Past either of these the view shows a neighbourhood, and `fvsg convert` declines to draw. */
export const MAX_DRAWN_VERTICES = 10_000;
export const MAX_DRAWN_EDGES = 50_000;
