import type { Connection, TextDocumentPositionParams } from 'vscode-languageserver';
import type { DocumentState } from '../features/state';
import { locateVertex, verticesAt, viewOf } from '../features/view/model';
import {
  LOCATE_REQUEST,
  VERTICES_AT_REQUEST,
  VIEW_REQUEST,
  type LocateParams,
  type ViewParams,
} from '../protocol/view';

export function registerViewRequests(
  connection: Connection,
  stateOf: (uri: string) => DocumentState | undefined,
): void {
  connection.onRequest(VIEW_REQUEST, (params: ViewParams) => {
    const state = stateOf(params.uri);
    return state ? viewOf(state, params) : null;
  });
  connection.onRequest(LOCATE_REQUEST, ({ uri, name }: LocateParams) => {
    const state = stateOf(uri);
    return state ? locateVertex(state, name) : null;
  });
  connection.onRequest(VERTICES_AT_REQUEST, (params: TextDocumentPositionParams) => {
    const state = stateOf(params.textDocument.uri);
    return state ? verticesAt(state, params.position) : [];
  });
}
