import { heading } from './describe';
import type { Flags } from './flags';
import type { InputGraph } from './graphs';
import { print, printJson } from './terminal';

export function wantsJson({ json, certificate }: Flags): boolean {
  return Boolean(json ?? certificate);
}

/** Prints one graph's answer. Only the form that was asked for is worked out. */
export function printAnswer(
  graph: InputGraph,
  flags: Flags,
  forms: { json(): object; lines(): string[] },
): Promise<void> {
  // Parallel runs finish in any order, so each line says which graph it is about.
  if (wantsJson(flags)) return printJson({ ...forms.json(), graph6: graph.encoded?.text });
  return print(`${heading(graph)}\n${forms.lines().join('\n')}\n`);
}
