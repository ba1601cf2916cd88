// Which text names a vertex that has both an id and a label.
import { InputError, quote, type ParseOptions } from './input';

export interface Naming {
  readonly names: readonly string[];
  /** Set if some vertex has a label that is not its name. */
  readonly labels?: readonly string[];
  readonly warning?: string;
}

/** A vertex with no label has ''. A format with no labels has no list of them. */
export function chooseNames(
  ids: readonly string[],
  given: readonly string[] | undefined,
  naming: ParseOptions['names'] = 'id',
): Naming {
  const labels = given?.map((label) => label.normalize('NFC'));
  if (!labels?.some((label) => label !== '')) {
    const isUnmet = labels && ids.length > 0 && naming === 'label';
    return {
      names: ids,
      warning: isUnmet ? 'No vertex has a label, so ids name the vertices.' : undefined,
    };
  }
  const byId = {
    names: ids,
    labels: labels.some((label, u) => label && label !== ids[u]) ? labels : undefined,
  };
  const unlabelled = labels.indexOf('');
  if (naming === 'id' || (naming === 'best' && unlabelled >= 0)) return byId;

  const names = labels.map((label, vertex) => label || ids[vertex]);
  const owners = new Map<string, number>();
  for (const [vertex, name] of names.entries()) {
    const other = owners.get(name);
    owners.set(name, vertex);
    if (other === undefined) continue;
    if (naming === 'best') return byId;
    throw new InputError(
      `${quote(ids[other])} and ${quote(ids[vertex])} would both be named ${quote(name)}, ` +
        'so labels cannot name the vertices. Use --names id.',
    );
  }
  if (unlabelled < 0) return { names };
  return {
    names,
    warning: `Vertices with no label, such as ${quote(ids[unlabelled])}, keep their ids.`,
  };
}
