import type { Instance } from '../core/graph/instance';
import { printInstance, type PrintOptions } from '../language/print';
import { writeDimacs } from './writers/dimacs';
import { writeDot } from './writers/dot';
import { writeGraphml } from './writers/graphml';
import type { Written } from './writers/losses';
import { writePace } from './writers/pace';

const WRITERS = { pace: writePace, dimacs: writeDimacs, dot: writeDot, graphml: writeGraphml };

export type GraphOutput = 'fvsg' | keyof typeof WRITERS;

/** Only .fvsg holds the `options`; they are choices about a run, not part of the graph. */
export function writeGraph(
  instance: Instance,
  format: GraphOutput,
  options: PrintOptions = {},
): Written {
  if (format === 'fvsg') return { text: printInstance(instance, options), warnings: [] };
  return WRITERS[format](instance);
}
