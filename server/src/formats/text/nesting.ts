import { InputError } from '../input';

export const MAX_DEPTH = 200;

export function tooDeep(line?: number): InputError {
  return new InputError(`The file is nested deeper than the limit of ${MAX_DEPTH} levels.`, line);
}
