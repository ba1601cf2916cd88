// What a format cannot hold. Nothing is dropped or changed without a warning.
import { degrees, type Instance } from '../../core/graph/instance';
import { counted } from '../../core/plural';
import { findRepeats } from '../../language/collections/repeats';
import { quote } from '../input';

export interface Written {
  readonly text: string;
  readonly warnings: readonly string[];
}

export function hasCosts({ exactCost }: Instance): boolean {
  return exactCost.some((cost) => cost !== '1');
}

export function lostTerminals({ terminal }: Instance, format: string): string[] {
  return terminal.includes(1) ? [`${format} cannot hold terminals. They were left out.`] : [];
}

export function lostIsolatedVertices(instance: Instance, format: string): string[] {
  const count = degrees(instance).filter((degree) => degree === 0).length;
  const vertices = counted(count, 'isolated vertex', 'isolated vertices');
  return count > 0 ? [`${format} cannot hold isolated vertices. Left out ${vertices}.`] : [];
}

export function parallelEdgesWarning({ n, ends }: Instance): string[] {
  return findRepeats(n, ends)
    ? [
        'Parallel edges were written as repeated lines. Read the file with --multigraph to keep them.',
      ]
    : [];
}

/** Applies `fix` to each name, and keeps all names distinct. */
export function safeNames(
  original: readonly string[],
  format: string,
  fix: (name: string) => string,
): { names: string[]; warnings: string[] } {
  let taken: Set<string> | undefined;
  const lastSuffix = new Map<string, number>();
  const changes: string[] = [];
  const names = original.map((name) => {
    const stem = fix(name);
    if (stem === name) return name;
    taken ??= new Set(original);
    let [candidate, suffix] = [stem, lastSuffix.get(stem) ?? 1];
    while (taken.has(candidate)) {
      suffix++;
      candidate = `${stem}_${suffix}`;
    }
    lastSuffix.set(stem, suffix);
    taken.add(candidate);
    changes.push(`${quote(name)} became ${quote(candidate)}`);
    return candidate;
  });
  const warning = `${format} cannot hold ${counted(changes.length, 'name')}. For example, ${changes[0]}.`;
  return { names, warnings: changes.length > 0 ? [warning] : [] };
}

export function linesOf(lines: readonly string[]): string {
  return lines.length > 0 ? `${lines.join('\n')}\n` : '';
}

export function edgeLines({ ends }: Instance, print: (u: number, v: number) => string): string[] {
  return Array.from({ length: ends.length / 2 }, (_, e) => print(ends[2 * e], ends[2 * e + 1]));
}

/** A decimal where one is exact, since more programs read it; otherwise the fraction. */
export function portableCost(exact: string): string {
  if (!exact.includes('/')) return exact;
  const [top, bottom] = exact.split('/').map(BigInt);
  // A denominator 2^a 5^b needs max(a, b) decimal places, which is less than its length in bits.
  const places = bottom.toString(2).length;
  const scaled = top * 10n ** BigInt(places);
  if (scaled % bottom !== 0n) return exact;
  const digits = String(scaled / bottom).padStart(places + 1, '0');
  return `${digits.slice(0, -places)}.${digits.slice(-places).replace(/0+$/, '')}`;
}
