// Vertices in a sentence. Names are written as in an .fvsg file.
import type { Instance } from '../../core/graph/instance';
import { escapeUnseen, printName } from '../../language/names';

const MAX_NAME_LENGTH = 60;
export const MAX_LISTED_NAMES = 12;

/** A vertex in full, with its label beside it if its file has one, as in `n3 (Ann Lee)`. */
export function labelledName({ names, labels }: Instance, vertex: number): string {
  const name = printName(names[vertex]);
  const label = labels?.[vertex];
  return label && label !== names[vertex] ? `${name} (${escapeUnseen(label)})` : name;
}

export function nameOf(instance: Instance, vertex: number): string {
  const name = labelledName(instance, vertex);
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

/** Every name in full. A list with no labels can be pasted into an .fvsg file. */
export function listInFull(instance: Instance, vertices: readonly number[]): string {
  return vertices.map((vertex) => labelledName(instance, vertex)).join(' ');
}
