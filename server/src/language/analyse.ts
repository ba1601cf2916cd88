import { MAX_EDGES, MAX_VERTICES, type Instance } from '../core/graph/instance';
import { hasTerminals, PROBLEMS } from '../core/problems';
import type { Analysis, AnalysisOptions, Mention, Span } from './analysis';
import { IntList } from './collections/int-list';
import { hint, IssueList, MAX_ISSUES_OF_A_KIND, show } from './issues';
import { Assignments } from './semantics/assignments';
import { readChoices } from './semantics/choices';
import { DeleteLines } from './semantics/deletions';
import { EdgeList } from './semantics/edges';
import { warnOfCaseTwins, warnOfUnknownVertices } from './semantics/likely-typos';
import { checkLimits, countEdges, tooMany } from './semantics/limits';
import { MentionTable } from './semantics/mentions';
import { VertexTable } from './semantics/vertices';
import { startOfNextLine } from './syntax/lexer';
import { parseLine } from './syntax/parser';
import { codeSpan, type Statement } from './syntax/statements';

const PLAIN_EDGE = /(?!cost )\w+ -- (?!cost\n)\w+\n/iy;
const PLAIN_COST = /vertex (?!cost )\w+ cost \d+\n/iy;
/** In a large file, a name and the signs around it seldom take fewer characters. */
const CHARACTERS_FOR_A_NAME = 6;

/** Gathers what the lines say, in one pass. */
class StatementReader {
  readonly issues = new IssueList();
  readonly vertices: VertexTable;
  readonly edges: EdgeList;
  readonly costs: Assignments;
  readonly coordinates: Assignments;
  readonly deleteLines: DeleteLines;
  readonly terminals = new IntList();
  readonly choiceLines: Statement[] = [];
  readonly pointLines: Span[] = [];
  firstTerminalLine: Span | undefined;
  multigraph = false;
  private readonly choiceCounts = new Map<string, number>();

  constructor(private readonly text: string) {
    const expectedNames = Math.min(Math.floor(text.length / CHARACTERS_FOR_A_NAME), 2 * MAX_EDGES);
    this.vertices = new VertexTable(expectedNames);
    this.edges = new EdgeList(this.vertices, this.issues, expectedNames);
    this.costs = new Assignments('cost', this.vertices.names, this.issues);
    this.coordinates = new Assignments('coordinate', this.vertices.names, this.issues);
    this.deleteLines = new DeleteLines(this.vertices, this.issues);
  }

  readAll(): void {
    const { text } = this;
    const isRefused = checkLimits(text, this.issues);
    for (let start = 0; start <= text.length;) {
      start = this.readPlainEdges(this.readPlainCosts(start));
      const statement = parseLine(text, start);
      if (!isRefused(start) && !this.read(statement)) break;
      start = startOfNextLine(text, statement.end);
    }
  }

  /** Most lines of a large file are just `a -- b`, and need no tree. Returns where those end. */
  private readPlainEdges(from: number): number {
    const { text, vertices, edges } = this;
    let start = from;
    while (edges.count < MAX_EDGES && vertices.names.length + 2 <= MAX_VERTICES) {
      PLAIN_EDGE.lastIndex = start;
      if (!PLAIN_EDGE.test(text)) break;
      const next = PLAIN_EDGE.lastIndex;
      const gap = text.indexOf(' ', start);
      const mention = vertices.mentions.count;
      const u = vertices.readName(text, start, gap);
      const v = vertices.readName(text, gap + ' -- '.length, next - 1);
      edges.addPlain(u, v, mention);
      start = next;
    }
    return start;
  }

  /** The same for `vertex a cost 2`, where a has no cost yet, and 2 has been read before. */
  private readPlainCosts(from: number): number {
    const { text, vertices, costs } = this;
    let start = from;
    while (vertices.names.length < MAX_VERTICES) {
      PLAIN_COST.lastIndex = start;
      if (!PLAIN_COST.test(text)) break;
      const next = PLAIN_COST.lastIndex;
      const name = start + 'vertex '.length;
      const gap = text.indexOf(' ', name);
      const cost = costs.known(text.slice(gap + ' cost '.length, next - 1));
      const known = vertices.find(text.slice(name, gap));
      if (!cost || (known !== undefined && costs.get(known))) break;
      const u = vertices.readName(text, name, gap);
      vertices.declareLast(u);
      costs.setFirst(u, cost);
      start = next;
    }
    return start;
  }

  /** Returns false if the graph has grown too large to go on. */
  private read(statement: Statement): boolean {
    const { kind } = statement;
    if (kind === 'delete') this.deleteLines.add(statement);
    else if (statement.error) this.issues.add(statement.error);
    else if (kind === 'problem' || kind === 'relaxation') this.keepChoice(statement);
    else if (kind === 'multigraph') this.multigraph = true;
    else if (kind !== 'blank') return this.readNames(statement);
    return true;
  }

  /** Keeps a limited number of lines. More could only repeat a choice, or add to a full error list. */
  private keepChoice(statement: Statement): void {
    const key = `${statement.kind} ${statement.argument?.text.toLowerCase()}`;
    const count = this.choiceCounts.get(key) ?? 0;
    if (count > MAX_ISSUES_OF_A_KIND || this.choiceCounts.size > 2 * MAX_ISSUES_OF_A_KIND) return;
    this.choiceCounts.set(key, count + 1);
    this.choiceLines.push(statement);
  }

  private readNames(statement: Statement): boolean {
    const edgesFit = this.edges.count + countEdges(statement) <= MAX_EDGES;
    const members = edgesFit ? this.vertices.read(statement.items) : undefined;
    if (!members) {
      this.issues.add(tooMany(codeSpan(statement), edgesFit ? 'vertices' : 'edges'));
      return false;
    }
    const { kind } = statement;
    if (kind === 'chain') this.edges.addChain(statement, members);
    else if (kind === 'path') this.edges.addPath(members);
    else if (kind === 'cycle') this.edges.addCycle(statement, members);
    else if (kind === 'clique') this.edges.addClique(members);
    else if (kind === 'vertex') {
      this.vertices.declare(members);
      this.costs.assign(statement, members);
    } else if (kind === 'point') {
      this.pointLines.push(codeSpan(statement));
      this.coordinates.assign(statement, members);
    } else {
      this.firstTerminalLine ??= statement.tokens[0];
      for (let i = 0; i < members.count; i++) this.terminals.push(members.vertices[i]);
    }
    return true;
  }

  instance(ends: Int32Array): Instance {
    const { names } = this.vertices;
    const n = names.length;
    const cost = new Float64Array(n);
    for (let u = 0; u < n; u++) cost[u] = this.costs.get(u)?.nearest ?? 1;
    const exactCost = names.map((_, u) => this.costs.get(u)?.exact ?? '1');
    const terminal = new Uint8Array(n);
    for (let i = 0; i < this.terminals.length; i++) terminal[this.terminals.data[i]] = 1;
    return { n, ends, cost, terminal, names, exactCost };
  }
}

/** What a text means. It never throws: whatever is wrong is in `issues`. */
export function analyse(text: string, options: AnalysisOptions = {}): Analysis {
  const reader = new StatementReader(text);
  reader.readAll();
  const { issues, vertices, coordinates, pointLines, firstTerminalLine } = reader;
  const choices = readChoices(text, reader.choiceLines, options.problem, issues);
  const { problem, statedProblem, relaxation } = choices;
  const multigraph = reader.multigraph || options.multigraph === true;
  const instance = reader.instance(reader.edges.finish(text, multigraph));

  if (firstTerminalLine && !hasTerminals(problem)) {
    const others = PROBLEMS.filter(hasTerminals);
    const lines = others.map((other) => show(`problem ${other}`)).join(' or ');
    const message = `Terminals are ignored, because the problem is ${problem}. They count in ${lines}.`;
    const fixes = others.map((other) => choices.switchTo(other));
    issues.add(hint(firstTerminalLine, 'terminal-ignored', message, ...fixes));
  }
  warnOfCaseTwins(text, vertices, issues);
  // A line that was left out would make names look unused.
  if (!issues.hasErrors && (firstTerminalLine || pointLines.length > 0)) {
    const isMarked = (u: number): boolean => instance.terminal[u] === 1 || !!coordinates.get(u);
    warnOfUnknownVertices(instance, isMarked, vertices, issues);
  }
  const deletion = reader.deleteLines.finish();
  const point = pointLines.length > 0 && {
    coordinates: instance.names.map((_, u) => coordinates.get(u)?.exact ?? '0'),
    spans: pointLines,
  };
  return {
    text,
    instance,
    problem,
    ...(statedProblem && { statedProblem }),
    ...(relaxation !== undefined && { relaxation }),
    ...(point && { point }),
    ...(deletion && { deletion }),
    issues: issues.finish(),
    hasErrors: issues.hasErrors,
    ...lookUps(vertices, reader.deleteLines.mentions),
  };
}

/** This is outside `analyse`, so that these closures keep only these tables alive. */
function lookUps(
  vertices: VertexTable,
  deleted: MentionTable,
): Pick<Analysis, 'mentionAt' | 'mentionsIn' | 'mentionsOf' | 'definitionOf'> {
  const { mentions } = vertices;
  const mentionsIn = (span: Span): Iterable<Mention> => {
    const inSet = [...deleted.within(span)];
    if (inSet.length === 0) return mentions.within(span);
    return [...mentions.within(span), ...inSet].sort((a, b) => a.span.start - b.span.start);
  };
  const mentionsOf = (vertex: number): Span[] => {
    const spans = Array.from(vertices.mentionsOf(vertex), (at) => mentions.spanOf(at));
    if (deleted.count === 0) return spans;
    for (const at of deleted.of(vertex, vertices.names.length)) spans.push(deleted.spanOf(at));
    return spans.sort((a, b) => a.start - b.start);
  };
  return {
    mentionAt: (offset) => [...mentionsIn({ start: offset, end: offset })].at(-1),
    mentionsIn,
    mentionsOf,
    definitionOf: (vertex) => vertices.definitionOf(vertex),
  };
}
