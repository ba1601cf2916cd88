// The `problem` and `relaxation` lines, which may stand anywhere and in either order.
import { findRelaxation, RELAXATIONS, relaxationsOf } from '../../catalogue/relaxations';
import { DEFAULT_PROBLEM, PROBLEMS, type Problem } from '../../core/problems';
import type { Fix, Span } from '../analysis';
import { error, replacing, show, type IssueList } from '../issues';
import { addingLine } from '../syntax/line-edits';
import type { Statement } from '../syntax/statements';
import { closest } from '../syntax/suggest';

interface Choice<Name extends string = string> extends Span {
  readonly name: Name;
}

export interface Choices {
  readonly problem: Problem;
  readonly statedProblem: Problem | undefined;
  readonly relaxation: string | undefined;
  /** A fix that changes the file's problem. */
  switchTo(problem: Problem): Fix;
}

function readChoice<Name extends string>(
  { kind, tokens, argument }: Statement,
  known: readonly Name[],
  offered: readonly string[],
  issues: IssueList,
): Choice<Name>[] {
  const name = known.find((candidate) => candidate === argument?.text.toLowerCase());
  if (argument && name) return [{ start: argument.start, end: argument.end, name }];
  const advice = `Write one of: ${offered.join(', ')}.`;
  if (!argument) {
    issues.add(error(tokens[0], 'missing-value', `The ${kind} has no name. ${advice}`));
    return [];
  }
  const cleaned = argument.text.replace(/^[=:]\s*|[";]/g, '');
  const meant = closest(cleaned, offered) ?? closest(cleaned, known);
  const guess = meant ? `Did you mean ${show(meant)}?` : advice;
  const fixes = meant ? [replacing(argument, meant)] : [];
  const message = `There is no ${kind} ${show(argument.text)}. ${guess}`;
  issues.add(error(argument, `unknown-${kind}`, message, ...fixes));
  return [];
}

function firstOf<Name extends string>(
  choices: readonly Choice<Name>[],
  kind: string,
  issues: IssueList,
): Choice<Name> | undefined {
  for (const choice of choices.filter(({ name }) => name !== choices[0].name)) {
    const message = `An earlier line sets the ${kind} to ${show(choices[0].name)}. Keep only one of the two.`;
    issues.add(error(choice, `conflicting-${kind}`, message));
  }
  return choices.at(0);
}

export function readChoices(
  text: string,
  lines: readonly Statement[],
  override: Problem | undefined,
  issues: IssueList,
): Choices {
  const problemLines = lines.filter(({ kind }) => kind === 'problem');
  const problems = problemLines.flatMap((line) => readChoice(line, PROBLEMS, PROBLEMS, issues));
  const written = firstOf(problems, 'problem', issues);
  const problem = override ?? written?.name ?? DEFAULT_PROBLEM;
  const switchTo = (other: Problem): Fix =>
    written
      ? replacing(written, other, `Change the problem to ${other}`)
      : addingLine(text, `problem ${other}`);

  const offered = relaxationsOf(problem).map(({ name }) => name);
  const known = RELAXATIONS.map(({ name }) => name);
  const named = lines
    .filter(({ kind }) => kind === 'relaxation')
    .flatMap((line) => readChoice(line, known, offered, issues));
  const isProblemUnclear = !written && problemLines.length > 0;
  for (const choice of override || isProblemUnclear ? [] : named) {
    if (offered.includes(choice.name)) continue;
    const owners = PROBLEMS.filter((other) => findRelaxation(other, choice.name));
    const message = `${show(choice.name)} is a relaxation of ${owners.join(' and ')}, but the problem is ${problem}. Write \`problem ${owners[0]}\`, or one of: ${offered.join(', ')}.`;
    if (!issues.add(error(choice, 'wrong-problem', message, switchTo(owners[0])))) break;
  }
  const fitting = named.filter(({ name }) => offered.includes(name));
  const relaxation = firstOf(fitting, 'relaxation', issues)?.name;
  return { problem, statedProblem: written?.name, relaxation, switchTo };
}
