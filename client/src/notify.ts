import * as vscode from 'vscode';
import type { Outcome } from '../../server/src/shared';

const SHOW = {
  information: vscode.window.showInformationMessage,
  warning: vscode.window.showWarningMessage,
  error: vscode.window.showErrorMessage,
};

/** Shows plain text, and runs the action of the button that the user presses, if any. */
export function notify(
  severity: Outcome['severity'],
  message: string,
  buttons: Readonly<Record<string, () => unknown>> = {},
): void {
  // Notifications turn `[a](command:x)` into a link. Only an invisible space prevents that.
  const inert = message.replaceAll('](', ']\u200b(');
  void SHOW[severity](inert, ...Object.keys(buttons)).then((title) => title && buttons[title]());
}
