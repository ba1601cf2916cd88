/** For each edge, 1 if an earlier edge has the same ends. Nothing if no edge repeats another. */
export function findRepeats(n: number, ends: Int32Array): Uint8Array | undefined {
  const m = ends.length / 2;
  // A counting sort groups the edges by their lower end, in linear time.
  const next = new Int32Array(n + 1);
  for (let e = 0; e < m; e++) next[Math.min(ends[2 * e], ends[2 * e + 1]) + 1]++;
  for (let u = 0; u < n; u++) next[u + 1] += next[u];
  const byLowerEnd = new Int32Array(m);
  for (let e = 0; e < m; e++) {
    const low = Math.min(ends[2 * e], ends[2 * e + 1]);
    byLowerEnd[next[low]++] = e;
  }

  // Within a group, an edge is a repeat if its higher end was already seen.
  const lastJoinedTo = new Int32Array(n).fill(-1);
  let repeats: Uint8Array | undefined;
  for (let i = 0; i < m; i++) {
    const e = byLowerEnd[i];
    const low = Math.min(ends[2 * e], ends[2 * e + 1]);
    const high = Math.max(ends[2 * e], ends[2 * e + 1]);
    if (lastJoinedTo[high] === low) {
      repeats ??= new Uint8Array(m);
      repeats[e] = 1;
    }
    lastJoinedTo[high] = low;
  }
  return repeats;
}
