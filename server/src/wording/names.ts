// Vertices in a sentence. Names are written as in an .fvsg file.
import type { Instance } from '../core/graph/instance';
import { printName } from '../language/print';

const MAX_NAME_LENGTH = 60;
export const MAX_LISTED_NAMES = 12;

export function nameOf(instance: Instance, vertex: number): string {
  const name = printName(instance.names[vertex]);
  if (name.length <= MAX_NAME_LENGTH) return name;
  return `${[...name].slice(0, MAX_NAME_LENGTH).join('')}…`;
}

export function listNames(
  instance: Instance,
  vertices: readonly number[],
  limit = MAX_LISTED_NAMES,
  separator = ', ',
): string {
  const names = vertices.slice(0, limit).map((vertex) => nameOf(instance, vertex));
  if (vertices.length > limit) names.push(`… ${vertices.length - limit} more`);
  return names.join(separator);
}

/** Every name in full, so that the list can be pasted into an .fvsg file. */
export function listInFull({ names }: Instance, vertices: readonly number[]): string {
  return vertices.map((vertex) => printName(names[vertex])).join(' ');
}
