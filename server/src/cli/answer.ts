import { edgeCount } from '../core/graph/instance';
import { describeSize } from '../wording/phrases/graph';
import type { Flags } from './flags';
import type { InputGraph } from './graphs';
import { print, printJson } from './terminal';

/** A longer graph6 line is left out of the heading. */
const MAX_CODE_LENGTH = 40;

export function wantsJson({ json, certificate }: Flags): boolean {
  return Boolean(json ?? certificate);
}

/** The first line about a graph, after a blank line if another graph came before. */
function heading({ instance, problem, encoded, number }: InputGraph): string {
  const code = encoded && encoded.text.length <= MAX_CODE_LENGTH ? ` (${encoded.text})` : '';
  const which = encoded || number > 1 ? `Graph ${number}${code}: ` : '';
  const gap = number > 1 ? '\n' : '';
  return `${gap}${which}${problem} on ${describeSize(instance.n, edgeCount(instance))}`;
}

export function printLines(graph: InputGraph, lines: readonly string[]): Promise<void> {
  return print(`${heading(graph)}\n${lines.join('\n')}\n`);
}

/** Prints one graph's answer. Only the form that was asked for is computed. */
export function printAnswer(
  graph: InputGraph,
  flags: Flags,
  forms: { json(): object; lines(): string[] },
): Promise<void> {
  // Parallel runs finish in any order, so each line says which graph it is about.
  if (wantsJson(flags)) return printJson({ ...forms.json(), graph6: graph.encoded?.text });
  return printLines(graph, forms.lines());
}
