// Another format as the text of a new .fvsg document.
import { decode } from '../formats/decode';
import { InputError, isInputError, type Notice } from '../formats/input';
import { readGraphs, type ReadGraph } from '../formats/read';
import { applyCostTable } from '../formats/readers/lists/cost-table';
import { printInstance } from '../language/print';
import type { ImportFile, ImportParams, ImportResult } from '../protocol/importing';

export async function importGraph({
  file,
  costs,
  multigraph,
  graph,
}: ImportParams): Promise<ImportResult> {
  let currentFile = file;
  const placed = ({ line, message }: Pick<Notice, 'line' | 'message'>): string =>
    `${currentFile.name}${line ? `, line ${line}` : ''}: ${message}`;
  try {
    let count = 0;
    let chosen: ReadGraph | undefined;
    for (const each of await readGraphs(bytesOf(file), { fileName: file.name, multigraph })) {
      count++;
      if (count === (graph ?? 1)) chosen = each;
      if (count === graph) break;
    }
    if (count > 1 && graph === undefined) return { kind: 'several', count };
    if (!chosen)
      throw new InputError(graph ? `There is no graph ${graph}.` : 'There is no graph here.');
    // Text that is .fvsg already keeps its comments, and gets its errors marked in the editor.
    if (chosen.analysis && !costs) {
      return {
        kind: 'imported',
        text: chosen.analysis.text,
        notices: [],
        hasCosts: true,
        merged: false,
      };
    }
    const error = chosen.notices.find(({ severity }) => severity === 'error');
    if (error) throw new InputError(error.message, error.line);

    let { instance } = chosen;
    const notices = chosen.notices.map(placed);
    if (costs) {
      currentFile = costs;
      const table = await decode(bytesOf(costs));
      const withCosts = applyCostTable(instance, table.text);
      instance = withCosts.instance;
      notices.push(...[...table.notices, ...withCosts.notices].map(placed));
    }
    const comment = [`Imported from ${file.name}${graph ? `, graph ${graph}` : ''}.`, ...notices];
    return {
      kind: 'imported',
      text: printInstance(instance, { comment: comment.map(wrapped).join('\n') }),
      notices,
      hasCosts: costs !== undefined || instance.exactCost.some((cost) => cost !== '1'),
      merged: chosen.merged ?? false,
    };
  } catch (error) {
    if (!isInputError(error)) throw error;
    return { kind: 'failed', message: placed(error) };
  }
}

function bytesOf({ base64 }: ImportFile): Buffer {
  return Buffer.from(base64, 'base64');
}

function wrapped(sentence: string): string {
  return sentence.replace(/(?=.{81})(.{1,80}) /g, '$1\n');
}
