import type { Connection } from 'vscode-languageserver';
import { IMPORT_REQUEST, type ImportParams } from '../protocol/importing';
import { importGraph } from './import-graph';

export function registerImportRequests(connection: Connection): void {
  connection.onRequest(IMPORT_REQUEST, (params: ImportParams) => importGraph(params));
}
