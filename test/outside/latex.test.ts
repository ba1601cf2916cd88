// Needs pdflatex with TikZ, and pdftotext (Debian: texlive-pictures and poppler-utils).
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { drawInstance } from '../../server/src/drawing';
import { toTex } from '../../server/src/drawing/export/tex';
import { analyse } from '../../server/src/language/analyse';
import { solvePrimalDual } from '../../server/src/solver/approximation/primal-dual';
import { comparisonAs } from '../../server/src/wording/reports/comparison-tables';
import { AWKWARD_CYCLE, randomEdges, textOf, upTo } from '../drawing/support';
import { run } from '../support/tasks';

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'fvsg-latex-'));
afterAll(() => fs.rmSync(folder, { recursive: true }));

function tikzOf(text) {
  const { instance, problem } = analyse(text);
  const solution = solvePrimalDual(instance, { kind: 'solve', problem, algorithm: 'primal-dual' });
  return drawInstance(instance, 'tikz', { problem, solution });
}

/** The text of each page of the PDF. */
function compiled(source) {
  const run = (command, ...args) =>
    execFileSync(command, args, { cwd: folder, encoding: 'latin1', stdio: 'pipe' });
  fs.writeFileSync(path.join(folder, 'main.tex'), source);
  run('pdflatex', '-interaction=nonstopmode', '-halt-on-error', '-no-shell-escape', 'main.tex');
  expect(fs.readFileSync(path.join(folder, 'main.log'), 'latin1')).not.toMatch(
    /Missing character|Overfull/,
  );
  return run('pdftotext', 'main.pdf', '-').split('\f').slice(0, -1);
}

const documentOf = (body, preamble = '') =>
  `\\documentclass{article}\\usepackage{tikz}${preamble}\\begin{document}${body}\\end{document}`;

it('compiles by itself to one page, with awkward names as text', () => {
  const pages = compiled(tikzOf(AWKWARD_CYCLE));
  expect(pages).toHaveLength(1);
  for (const name of [
    '50%',
    'R&D',
    'back\\slash',
    '\\input{x}',
    '<img src=x onerror=alert(1)>',
    '[U+4E2D]',
  ]) {
    expect(pages[0]).toContain(name);
  }
});

it('compiles twice within a document, with every kind of vertex and edge', () => {
  const text =
    'problem sfvs\nmultigraph\nterminal a d\nvertex d cost inf\na -- a -- b -- a -- d -- b';
  fs.writeFileSync(path.join(folder, 'figure.tex'), tikzOf(text));
  const [page] = compiled(
    documentOf('\\noindent\\input{figure}\\par\\noindent\\input{figure}\\par The end'),
  );
  expect(page.match(/undeletable/g)).toHaveLength(2);
  expect(page).toContain('The end');
});

it.each(['', '\\usepackage[T1]{fontenc}\\usepackage{lmodern}'])(
  'sets every character up to U+22FF %s',
  (preamble) => {
    const lines = upTo(0x2300).map(
      (code) => `\\hbox{\\sffamily ${toTex(`a${String.fromCodePoint(code)}b`)}}`,
    );
    expect(compiled(documentOf(lines.join('\n'), preamble)).join('')).toContain('a&b');
  },
);

it('compiles at 5,000 vertices', () => {
  expect(compiled(tikzOf(textOf(randomEdges(5000, 10_000))))[0]).toContain('Primal-dual');
});

it('compiles the table of a comparison, with no package', async () => {
  const { instance } = analyse('clique a b c d');
  const table = comparisonAs('latex', await run(instance, { kind: 'compare', problem: 'fvs' }));
  const [page] = compiled(
    `\\documentclass{article}\\begin{document}\\noindent\n${table}\\end{document}`,
  );
  for (const text of ['complete-orient', '4/3', '3/2']) expect(page).toContain(text);
});
