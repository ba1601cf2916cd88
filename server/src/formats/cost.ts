import { readValue, type Value } from '../language/syntax/values';
import { InputError, quote } from './input';

/** A cost as the .fvsg language writes it, or infinity as other programs do. */
export function readCost(text: string, line?: number, vertex?: string): Value {
  const value = readValue(text.trim().replace(/^\+?infinity$/i, 'inf'), 'cost', 'field');
  if ('exact' in value) return value;
  const which = vertex === undefined ? '' : ` of ${quote(vertex)}`;
  throw new InputError(`Cannot read the cost${which}: ${value.message}`, line);
}
