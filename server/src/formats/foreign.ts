// Formats that are not read. They are known by name, so that none is mistaken for a list of edges.
import type { Sample } from './text/sample';

const EXPORT = 'Export its edges as CSV or GraphML';

const FOREIGN: readonly (readonly [RegExp, string, string])[] = [
  [
    /^network\b.*\s*\{[^]*^(variable|probability)\b/m,
    'a Bayesian network in BIF',
    'Write one line "parent child" for each arc',
  ],
  [
    /^(net\s*\{|node \S+\s*\{[^]*^\s*states\s*=)/,
    'a Bayesian network from Hugin',
    'Write one line "parent child" for each arc',
  ],
  [
    /^targets\s*,\s*(factors|functions)\b|^\w+\s*(,|\*?=)\s*[\w(! ]*(\s&\s|[\s(,]![\w(]|\w\s\|\s[\w(!]).*\n\w+\s*(,|\*?=).*(\s&\s|![\w(]|\s\|\s)/i,
    'a Boolean network, as for BoolNet',
    'Write one line "factor target" for each influence',
  ],
  [
    /^graph [\d.]+ [\d.]+ [\d.]+\nnode |^\{\n"name".*\n[^]*"_subgraph_cnt"/,
    'a drawing from Graphviz',
    'Use the DOT file itself',
  ],
  [
    /^LEDA\.GRAPH/,
    'a LEDA graph',
    'Keep only the lines of its edges, with their first two numbers',
  ],
  [
    /^function\s+mpc\s*=|^mpc\.(version|bus|branch)\s*=/m,
    'a MATPOWER case',
    'Save the first two columns of mpc.branch as an edge list',
  ],
  [
    /^(---\n[^]*?\n---\n)?(graph|flowchart)\s+(T[BD]|BT|LR|RL)\b(?!\s*\{)[^]*(---|-->|-\.-|==[=>])/,
    'a Mermaid diagram',
    'Keep only the lines of its edges, each as "a b"',
  ],
  [
    /^33D32945|^SECTION\s+(Graph|Comments?)$/im,
    'a SteinLib file',
    'Keep only its "E" lines, without the "E"',
  ],
  [/^dl\b[\s,]*n[rc]?\s*[=\s]\s*\d+[^]*\bdata\s*:/i, 'a UCINET DL file', 'Export it as Pajek'],
  [/^nodedef>/i, 'a GDF file from GUESS or Gephi', EXPORT],
  [/^\*(node|tie) (data|properties)/i, 'a VNA file from NetDraw', 'Export it as Pajek'],
  [/^\(tlp\b/, 'a Tulip file', 'Export it as GML'],
  [/^(NODE_COORD|EDGE_WEIGHT|EDGE_DATA)_SECTION/m, 'a TSPLIB file', 'Write one edge a line'],
  [/^@start(uml|mindmap)/, 'a PlantUML diagram', 'Write one edge a line'],
  [
    /^IGRAPH\s.*\d+ \d+ --/,
    'the summary that igraph prints',
    'Write the graph with write_graph, as GraphML',
  ],
  [/^Graph \d+, order \d+\./, "the output of nauty's showg", 'Use the graph6 file itself'],
  [
    /^>>(planar|multi|edge)_code/,
    "one of plantri's binary codes",
    'Ask plantri for graph6 with -g',
  ],
  [/^@prefix\s|^<http\S+>\s+<http\S+>\s.*\.$/m, 'RDF', EXPORT],
  [/^\\(begin\{tikzpicture\}|documentclass)/m, 'a LaTeX picture', 'Write one edge a line'],
  [
    /^version https:\/\/git-lfs/,
    'a Git LFS pointer, not the file itself',
    'Fetch it with "git lfs pull"',
  ],
];

/** What the file is and what to do, if it is in a format that is not read. */
export function describeForeign({ lines }: Sample): string | undefined {
  const start = lines.join('\n');
  const found = FOREIGN.find(([pattern]) => pattern.test(start));
  return found && `This is ${found[1]}, which fvsg does not read. ${found[2]}.`;
}
