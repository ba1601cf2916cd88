import {
  DiagnosticSeverity,
  TextDocuments,
  type Connection,
  type Diagnostic,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { diagnosticsOf } from '../features/results/diagnostics';
import { current, type DocumentState } from '../features/state';
import { CHANGED } from '../protocol/messages';
import { DEFAULT_SETTINGS, readSettings, type Settings } from '../protocol/settings';
import type { Client } from './client';
import type { DocumentHost } from './documents/host';
import { OpenDocument } from './documents/open-document';
import type { Runners } from './documents/runners';

/** Text is read on the thread that answers requests, so its length has to be limited. */
const MAX_CHARACTERS = 24_000_000;
const TOO_LONG =
  `This file has over ${MAX_CHARACTERS.toLocaleString('en-US')} characters, which is too long ` +
  'to analyse as you type. The fvsg command line reads it.';
const FILE_START = { start: { line: 0, character: 0 }, end: { line: 0, character: 1 } };

/** The open documents and the settings. It tells the editor whenever something has changed. */
export class Workspace implements DocumentHost {
  private readonly openDocuments = new Map<string, OpenDocument>();
  private readonly unannounced = new Set<OpenDocument>();
  /** What each document's diagnostics were last made from. */
  private readonly diagnosed = new WeakMap<OpenDocument, readonly unknown[]>();
  private currentSettings = DEFAULT_SETTINGS;
  private lastComplaint = '';

  constructor(
    private readonly connection: Connection,
    readonly client: Client,
    readonly runners: Runners,
  ) {
    const documents = new TextDocuments(TextDocument);
    documents.onDidChangeContent(({ document }) => this.textChanged(document));
    documents.onDidClose(({ document }) => this.forget(document.uri, []));
    documents.listen(connection);
  }

  readonly stateOf = (uri: string): DocumentState | undefined => this.openDocuments.get(uri)?.state;

  requireDocument(uri: unknown): OpenDocument {
    const openDocument = typeof uri === 'string' ? this.openDocuments.get(uri) : undefined;
    if (openDocument) return openDocument;
    throw new Error(
      'This command needs the URI of an open .fvsg document that is short enough to analyse.',
    );
  }

  settings(): Settings {
    return this.currentSettings;
  }

  applySettings(section: unknown): void {
    const { settings, complaints } = readSettings(section);
    const complaint = complaints.join(' ');
    if (complaint && complaint !== this.lastComplaint) {
      void this.connection.window.showWarningMessage(complaint);
    }
    this.lastComplaint = complaint;
    const before = this.currentSettings;
    this.currentSettings = settings;
    this.runners.live.keepWarm(settings.solver);
    for (const openDocument of this.openDocuments.values()) openDocument.settingsChanged(before);
  }

  private changed(openDocument: OpenDocument): void {
    if (this.unannounced.size === 0) setImmediate(() => this.announce());
    this.unannounced.add(openDocument);
  }

  async dispose(): Promise<void> {
    for (const openDocument of this.openDocuments.values()) openDocument.close();
    this.openDocuments.clear();
    const { live, commands, background } = this.runners;
    await Promise.all([live, commands, background].map((runner) => runner.dispose()));
  }

  private textChanged(document: TextDocument): void {
    if (document.getText().length > MAX_CHARACTERS) {
      const severity = DiagnosticSeverity.Warning;
      const notice = { range: FILE_START, severity, source: 'fvsg', code: 'too-long' };
      return this.forget(document.uri, [{ ...notice, message: TOO_LONG }]);
    }
    let openDocument = this.openDocuments.get(document.uri);
    if (openDocument?.parsed.document !== document) {
      openDocument?.close();
      openDocument = new OpenDocument(document, this, (changed) => this.changed(changed));
      this.openDocuments.set(document.uri, openDocument);
    }
    openDocument.textChanged();
  }

  private forget(uri: string, diagnostics: Diagnostic[]): void {
    this.openDocuments.get(uri)?.close();
    this.openDocuments.delete(uri);
    void this.connection.sendDiagnostics({ uri, diagnostics });
    this.notifyOfChange(uri);
  }

  /** Some editors warn of every notification that they do not know. */
  private notifyOfChange(uri: string): void {
    if (this.client.ownNotifications) void this.connection.sendNotification(CHANGED, { uri });
  }

  private announce(): void {
    const { connection, client } = this;
    const openDocuments = [...this.unannounced];
    this.unannounced.clear();
    for (const openDocument of openDocuments) {
      const { uri } = openDocument.parsed.document;
      if (this.openDocuments.get(uri) !== openDocument) continue;
      this.publishDiagnostics(openDocument);
      this.notifyOfChange(uri);
    }
    if (client.refreshesLenses) void connection.sendRequest('workspace/codeLens/refresh');
    if (client.refreshesHints) void connection.languages.inlayHint.refresh();
  }

  private publishDiagnostics(openDocument: OpenDocument): void {
    const { state } = openDocument;
    const refuted = current(state.lp)?.refutesConjecture ?? false;
    const inputs = [state.analysis, current(state.verdicts), refuted];
    if (this.diagnosed.get(openDocument)?.every((input, i) => input === inputs[i])) return;
    this.diagnosed.set(openDocument, inputs);
    const { uri, version } = state.document;
    void this.connection.sendDiagnostics({ uri, version, diagnostics: diagnosticsOf(state) });
  }
}
