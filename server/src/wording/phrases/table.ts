/** Left-aligned columns, two spaces apart. A cell over `maxWidth` does not widen its column. */
export function table(rows: readonly (readonly string[])[], maxWidth = Infinity): string[] {
  const widths: number[] = [];
  for (const row of rows) {
    row.forEach((cell, column) => {
      widths[column] = Math.max(widths[column] ?? 0, Math.min(cell.length, maxWidth));
    });
  }
  return rows.map((row) => {
    const last = row.length - 1;
    return row
      .map((cell, column) => (column < last ? cell.padEnd(widths[column]) : cell))
      .join('  ');
  });
}
