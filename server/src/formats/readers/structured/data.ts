// Nested data, as JSON or a program's literal gives it.
import { attributeNamed, type Attributes } from './node-link';

export type Fields = Readonly<Record<string, unknown>>;

/** NetworkX's grids have pairs of pairs as names, and little goes deeper. */
const MAX_TUPLE_DEPTH = 5;

export function isList(value: unknown): value is readonly unknown[] {
  return Array.isArray(value);
}

export function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !isList(value);
}

export function fieldsOf(value: unknown): Fields {
  return isObject(value) ? value : {};
}

/** A vertex's name. A tuple is written as Python prints it, so `[0, 1]` is `(0, 1)`. */
export function nameOf(value: unknown, depth = 0): string | undefined {
  if (typeof value === 'string') return value.normalize('NFC');
  if (typeof value === 'number') return String(value);
  if (!isList(value) || value.length === 0 || depth === MAX_TUPLE_DEPTH) return undefined;
  const parts = value.map((part) => nameOf(part, depth + 1));
  return parts.includes(undefined) ? undefined : `(${parts.join(', ')})`;
}

/** A value that is not a cost is kept as text, for the cost's reader to refuse by name. */
export function copyAttributes(from: Fields, to: Attributes): void {
  for (const [name, value] of Object.entries(from)) {
    const meaning = attributeNamed(name);
    if (!meaning || value === undefined) continue;
    if (meaning === 'label' || meaning === 'name') {
      to[meaning] = { text: nameOf(value) ?? '' };
      continue;
    }
    const plain = ['string', 'number', 'bigint', 'boolean'].includes(typeof value);
    // JSON.stringify writes Infinity as null, so null must not be read as the default cost.
    to[meaning] = { text: plain || value === null ? `${value as string}` : `an ${typeof value}` };
  }
}
