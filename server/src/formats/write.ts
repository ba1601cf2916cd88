import type { Instance } from '../core/graph/instance';
import type { PrintOptions } from '../language/print';
import { writerOf, type WritableFormat } from './table';
import type { Written } from './writers/losses';

export function writeGraph(
  instance: Instance,
  format: WritableFormat,
  options: PrintOptions = {},
): Written {
  return writerOf(format)(instance, options);
}
