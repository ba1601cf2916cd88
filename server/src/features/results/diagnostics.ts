import { DiagnosticSeverity, type Diagnostic } from 'vscode-languageserver';
import { rangeOf } from '../source';
import { current, type DocumentState } from '../state';
import { deletionIssues } from './deletion-issues';
import { conjectureIssues, meaningIssues, pointIssues, type Issue } from './meaning';

const SEVERITIES: Record<Issue['severity'], DiagnosticSeverity> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  information: DiagnosticSeverity.Information,
  hint: DiagnosticSeverity.Hint,
};

export function diagnosticsOf(state: DocumentState): Diagnostic[] {
  const { analysis, document } = state;
  const lp = current(state.lp);
  const verdicts = current(state.verdicts);
  const issues: Issue[] = [
    ...analysis.issues,
    ...meaningIssues(analysis, state.problem),
    ...deletionIssues(analysis),
    ...(verdicts ? pointIssues(analysis, verdicts) : []),
    ...(lp ? conjectureIssues(analysis, lp) : []),
  ];
  return issues.map(({ span, severity, code, message, related }) => ({
    range: rangeOf(state, span),
    severity: SEVERITIES[severity],
    source: 'fvsg',
    code,
    message,
    relatedInformation: related?.map((each) => ({
      location: { uri: document.uri, range: rangeOf(state, each.span) },
      message: each.message,
    })),
  }));
}
