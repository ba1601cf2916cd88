import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { eventually, startServer } from './client';

const K4 = 'clique aa bb cc dd\n';
const BUTTERFLY = 'problem pfds\nrelaxation orient\ncycle hub aa bb\ncycle hub cc dd\n';
const WHOLE_FILE = { range: { start: { line: 0, character: 0 }, end: { line: 99, character: 0 } } };

let server;
beforeAll(async () => {
  server = await startServer({ options: { ownNotifications: true } });
});
afterAll(() => server.stop());

async function solved(text) {
  const graph = server.open(text);
  await eventually(graph.summary).toMatch(/LP (=|infeasible)/);
  return graph;
}

describe('hovers', () => {
  test('explain a value', async () => {
    const graph = await solved(K4);
    await eventually(() => graph.hover('bb')).toContain('x = 1/3 in every optimal solution');
    const hover = await graph.hover('bb');
    expect(hover).toContain('`bb` · **x = 1/3** · cost 1 · degree 3');
    expect(hover).toContain('fvs · orient-cycle LP = 4/3');
    expect(hover).toContain('Reduced cost 0');
    expect(hover).toMatch(/- cycle `bb [a-d ]+` · dual weight 1\/3/);
  });

  test('give the range of x where the optimum is not unique', async () => {
    const graph = await solved('cycle aa bb cc\n');
    await eventually(() => graph.hover('cc')).toContain('x ranges from 0 to 1');
  });

  test.each(['v1', 'v4'])('explain the end %s of a range, and list the rest', async (end) => {
    const hover = await (await solved('clique v1..v4\n')).hover(end);
    expect(hover).toMatch(new RegExp(`^\`${end}\`[^]*- cycle \`${end} `));
    expect(new Set(hover.match(/`v\d` · \*\*x = 1\/3/g)).size).toBe(4);
  });

  test('keep a name that looks like markup inside code', async () => {
    const graph = await solved('cycle "[a](command:x)" "`<img src=x>``" cc\n');
    for (const word of ['command', 'img', 'cc']) {
      const outsideCode = (await graph.hover(word)).replace(/(`+)(?!`).*?(?<!`)\1(?!`)/g, '');
      expect(outsideCode).toContain('degree 2');
      expect(outsideCode).not.toMatch(/command|img/);
    }
  });

  test('say that a value is outdated until the edit is solved', async () => {
    const graph = await solved(K4);
    graph.edit(`vertex new\n${K4}vertex aa cost 1/2\n`);
    expect(await graph.hover('bb')).toMatch(/x = 1\/3\*\* \(outdated\)[^]*Solving orient-cycle/);
    await eventually(() => graph.hover('bb')).toContain('LP = 7/6');
    expect(await graph.hover('bb')).not.toContain('outdated');
  });

  test('stay current through an edit that leaves the graph alone', async () => {
    const graph = await solved(K4);
    graph.edit(`# A comment\n${K4}`);
    expect(await graph.hover('bb')).toContain('**x = 1/3** · cost');
  });
});

test('text with errors shows no number as current', async () => {
  const graph = await solved(K4);
  await graph.execute('fvsg.primalDual');
  graph.edit(`${K4}aa -- \n`);
  expect(await graph.hover('bb')).toMatch(/\(outdated\)[^]*Fix the errors/);
  expect(await graph.summary()).toMatch(/\(outdated\) · fix the errors/);
  expect((await graph.status()).marks.whole).toEqual([]);
  expect((await graph.request('textDocument/inlayHint', WHOLE_FILE))[0].label).toBe('x=…');
  expect(await graph.execute('fvsg.exact')).toMatchObject({
    severity: 'error',
    message: expect.stringContaining('Line 2'),
  });
  expect(await server.open(`${K4}aa -- \n`).hover('bb')).not.toContain('x =');
});

test('the top lens shows the LP value, the optimum and the gap', async () => {
  const graph = server.open(K4);
  await eventually(graph.lenses).toEqual([
    expect.stringMatching(/^fvs: orient-cycle LP = 4\/3.* · optimum 2 · gap 3\/2$/),
    'Primal-dual',
    'Iterative rounding',
    'Exact',
    'Compare',
    'Polytope',
  ]);
  expect(server.sent('workspace/codeLens/refresh')).not.toEqual([]);
  expect(server.sent('fvsg/changed')).toContainEqual({ uri: graph.uri });
});

test('inlay hints follow each definition, and can be turned off', async () => {
  const graph = await solved(BUTTERFLY);
  const hints = await graph.request('textDocument/inlayHint', WHOLE_FILE);
  expect(hints.map(({ label }) => label)).toEqual(['x=1/3']);
  expect(hints[0].position).toEqual({ line: 2, character: 9 });
  await server.configure({ inlayHintDetail: 'full' });
  const all = await graph.request('textDocument/inlayHint', WHOLE_FILE);
  expect(all.map(({ label }) => label)).toEqual(['x=1/3', ...Array(4).fill('x=0')]);
  await server.configure({ inlayHints: false });
  expect(await graph.request('textDocument/inlayHint', WHOLE_FILE)).toEqual([]);
  await server.configure({});
});

describe('diagnostics', () => {
  const diagnosed = async (text, code) => {
    const graph = server.open(text);
    await eventually(() => graph.diagnostics()?.map((each) => each.code)).toContain(code);
    return graph.diagnostics().filter((each) => each.code === code);
  };

  test('point at an undeletable cycle', async () => {
    const [found] = await diagnosed('x -- a\ncycle a b c\nvertex a b c cost inf\n', 'infeasible');
    expect(found.message).toMatch(/cycle [abc] -- [abc] -- [abc] -- [abc] costs inf/);
    expect(found.range.start.line).toBe(2);
    expect(found.relatedInformation).toHaveLength(3);
  });

  test('point at an undeletable 2-pseudotree', async () => {
    const [found] = await diagnosed(`problem pfds\n${K4}vertex aa bb cc dd cost inf`, 'infeasible');
    expect(found.message).toContain('2-pseudotree');
  });

  test('say when nothing needs deleting', async () => {
    const [found] = await diagnosed('problem pfds\ncycle a b c\n', 'nothing-to-delete');
    expect(found.message).toContain('no 2-pseudotree');
  });

  test('place the point of K5 inside weak and outside orient', async () => {
    const text = 'problem pfds\nclique a b c d e\npoint a b = 2/3\npoint c = 1/3\n';
    expect((await diagnosed(text, 'point-inside'))[0].message).toMatch(
      /inside (2pt, )?weak\b(?!-)/,
    );
    const [outside] = await diagnosed(text, 'point-outside');
    expect(outside.message).toMatch(/outside orient\..*left side is 5\/3 and right side is 2/);
    expect(outside.range.start.line).toBe(2);
  });
});

describe('commands', () => {
  test.each(['fvsg.primalDual', 'fvsg.iterativeRounding', 'fvsg.exact'])(
    '%s gives the set, its cost, the bound and the ratio, and marks the set',
    async (command) => {
      const graph = server.open('cycle hub aa bb\ncycle hub cc dd\n');
      const { message, set } = await graph.execute(command);
      expect(message).toContain('delete {hub}; cost 1, lower bound 1, ratio 1');
      expect(set).toBe('hub');
      expect((await graph.status()).marks.whole.map(({ start }) => start)).toEqual([
        { line: 0, character: 6 },
        { line: 1, character: 6 },
      ]);
    },
  );

  test('a choice holds until the file itself chooses anew', async () => {
    const graph = await solved(K4);
    await graph.execute('fvsg.chooseRelaxation', 'strong');
    await eventually(graph.summary).toContain('fvs: strong LP = 3/2');
    await graph.execute('fvsg.chooseProblem', 'pfds');
    graph.edit(`${K4}vertex lonely\n`);
    await eventually(graph.summary).toContain('pfds: orient-2pt LP = 1');
    graph.edit(`relaxation cycle\n${K4}`);
    await eventually(graph.summary).toContain('fvs: cycle LP = 4/3');
    expect((await graph.execute('fvsg.chooseRelaxation', 'weak')).severity).toBe('error');
  });

  test('a row of the comparison can be shown at once', async () => {
    const graph = server.open(K4);
    await graph.execute('fvsg.compare');
    const { rows, best, state } = await graph.request('fvsg/comparison');
    expect(state).toBe('finished');
    expect(best).toContain('Optimum: cost 2');
    expect(rows.filter((row) => row.cells)).toHaveLength(9);
    expect(rows.find((row) => row.name === 'strong').cells[0]).toBe('3/2 = 1.5');
    await graph.execute('fvsg.chooseRow', 'strong');
    await graph.execute('fvsg.chooseRow', 'exact');
    expect(await graph.summary()).toContain('strong LP = 3/2 = 1.5 · optimum 2 · gap 4/3');
    expect((await graph.status()).marks.whole).toHaveLength(2);
    graph.edit('cycle a b c\n');
    expect((await graph.request('fvsg/comparison')).state).toBe('outdated');
    expect((await graph.execute('fvsg.chooseRow', 'cycle')).severity).toBe('warning');
  });

  test('exports give a model and a certified result', async () => {
    const graph = server.open(BUTTERFLY);
    expect((await graph.execute('fvsg.exportModel', 'lp', 'relaxed')).text).toMatch(/^Minimize/im);
    expect((await graph.execute('fvsg.exportModel', 'mps', 'integer')).text).toMatch(/INTORG|BV/);
    const result = JSON.parse((await graph.execute('fvsg.exportResult', 'lp')).text);
    expect(result).toMatchObject({ exact: '1/3', certificate: { bound: '1/3' } });
  });

  test('the export of an exact run has the set that is shown, and a proof', async () => {
    const graph = server.open('clique a b c d e f g\n');
    const exported = async (...args) =>
      JSON.parse((await graph.execute('fvsg.exportResult', 'exact', ...args)).text);
    await graph.execute('fvsg.exact');
    const shown = await exported('without-proof');
    expect(shown.certificate.version).toBe(1);
    expect(await exported()).toMatchObject({
      status: 'optimal',
      set: shown.set,
      certificate: { version: 2, proof: { bound: '5' } },
    });
  });
});

test('the solver is a setting', async () => {
  const graph = await solved(K4);
  await server.configure({ solver: 'glpk' });
  expect(await graph.summary()).toContain('outdated');
  await eventually(graph.summary).not.toContain('outdated');
  expect(await graph.summary()).toContain('LP = 4/3');
  await server.configure({});
});
