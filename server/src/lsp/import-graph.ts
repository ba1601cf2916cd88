// Another format as the text of a new .fvsg document.
import { decodeBeside } from '../formats/decode';
import { InputError, isInputError, type Notice } from '../formats/input';
import { readGraphs, type ReadGraph } from '../formats/read';
import { applyCostTable } from '../formats/readers/lists/cost-table';
import { alternativesOf, reasonOf } from '../formats/reading';
import { findFormat } from '../formats/table';
import { printInstance } from '../language/print';
import type { ImportFile, ImportParams, ImportResult } from '../protocol/importing';
import { menuOf, previewOf } from './import-menu';

export async function importGraph({
  file,
  costs,
  choice = {},
  multigraph,
  graph,
}: ImportParams): Promise<ImportResult> {
  const bytes = bytesOf(file);
  let currentFile = file;
  const placed = ({ line, message }: Pick<Notice, 'line' | 'message'>): string =>
    `${currentFile.name}${line ? `, line ${line}` : ''}: ${message}`;
  try {
    let count = 0;
    let chosen: ReadGraph | undefined;
    const options = {
      names: 'best',
      ...choice,
      format: findFormat(choice.format ?? ''),
      fileName: file.name,
      multigraph,
    } as const;
    for (const each of await readGraphs(bytes, options)) {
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
        menu: await menuOf(bytes, choice),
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
      const table = await decodeBeside(bytesOf(costs), choice.encoding);
      const withCosts = applyCostTable(instance, table.text);
      instance = withCosts.instance;
      notices.push(...[...table.notices, ...withCosts.notices].map(placed));
    }
    const preview = previewOf(chosen);
    const origin = `Imported from ${file.name}${graph ? `, graph ${graph}` : ''}.`;
    const comment = [origin, `Read as ${preview.reading}.`, ...notices];
    return {
      kind: 'imported',
      text: printInstance(instance, { comment: comment.map(wrapped).join('\n') }),
      preview,
      menu: await menuOf(bytes, choice),
      notices,
      hasCosts: costs !== undefined || instance.exactCost.some((cost) => cost !== '1'),
      merged: chosen.merged ?? false,
    };
  } catch (error) {
    if (!isInputError(error)) throw error;
    // The menu shows the alternatives, so the message leaves out their flags.
    const alternatives = currentFile === file ? alternativesOf(error) : [];
    const message = placed({ line: error.line, message: reasonOf(error) });
    return { kind: 'failed', message, menu: await menuOf(bytes, choice, alternatives) };
  }
}

function bytesOf({ base64 }: ImportFile): Buffer {
  return Buffer.from(base64, 'base64');
}

function wrapped(sentence: string): string {
  return sentence.replace(/(?=.{81})(.{1,80}) /g, '$1\n');
}
