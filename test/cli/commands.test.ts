import { describe, expect, test } from 'vitest';
import { BUTTERFLY, fvsg, save } from './support';

save('butterfly.fvsg', `problem pfds\nrelaxation orient\n${BUTTERFLY}`);
const UNDELETABLE = 'cycle a b c\nvertex a b c cost inf\n';

describe('lp', () => {
  test.each(['highs', 'glpk'])("follows the file's choices, on %s", (solver) => {
    const { json, status, stderr } = fvsg(`lp butterfly.fvsg --json --solver ${solver}`);
    expect([status, stderr]).toEqual([0, '']);
    expect(json).toMatchObject([
      {
        problem: 'pfds',
        vertices: 5,
        edges: 6,
        relaxation: 'orient',
        status: 'optimal',
        exact: '1/3',
        solver,
      },
    ]);
    expect(json[0].x.map(({ vertex }) => vertex)).toEqual(['hub', 'a', 'b', 'c', 'd']);
  });

  test('--problem sets aside a relaxation of another problem', () => {
    expect(fvsg('lp butterfly.fvsg --problem FVS --json').json).toMatchObject([
      { problem: 'fvs', relaxation: 'orient-cycle', exact: '1' },
    ]);
  });

  test('infeasible is an answer', () => {
    const { status, stdout } = fvsg('lp -', UNDELETABLE);
    expect(status).toBe(0);
    expect(stdout).toMatch(/infeasible\n.* the cycle ([abc]) -- [abc] -- [abc] -- \1 costs inf/);
  });
});

describe('solve', () => {
  test.each(['primal-dual', 'iterative-rounding', 'exact'])(
    '%s, with a table of costs',
    (algorithm) => {
      save('costs.csv', 'id;cost\nhub;inf\na;2\nb;0,5\nc;3\nd;4\n');
      expect(
        fvsg(`solve - --costs costs.csv --algorithm ${algorithm} --json`, BUTTERFLY).json,
      ).toMatchObject([
        { algorithm, status: 'optimal', set: ['b', 'c'], cost: 3.5, lowerBound: 3.5 },
      ]);
    },
  );

  test('warnings go to standard error, and --multigraph keeps repeats', () => {
    const { json, stderr } = fvsg('solve - --json', 'a b\nb a\n');
    expect(json).toMatchObject([{ edges: 1, set: [] }]);
    expect(stderr).toMatch(
      /^<stdin>: read as .*\n<stdin>:2:1: warning: Merged 1 repeated edge.*--multigraph.*\n$/,
    );
    expect(fvsg('solve - --json --multigraph', 'a b\nb a\n').json).toMatchObject([
      { edges: 2, cost: 1 },
    ]);
  });

  test('a name cannot send control codes to the terminal', () => {
    expect(fvsg('solve -', '"\\u001b[2J" -- "\\u001b[2J"\n').stdout).toContain('"\\u001b[2J"');
  });
});

test('compare has a row for each relaxation and algorithm', () => {
  const { stdout } = fvsg('compare butterfly.fvsg');
  expect(stdout).toMatch(/^orient +1\/3 .* optimal +3 +3 /m);
  for (const name of [
    'weak',
    'weak-2pt',
    'orient-2pt',
    'primal-dual',
    'iterative-rounding',
    'exact',
  ]) {
    expect(stdout).toMatch(new RegExp(`^${name} `, 'm'));
  }
  expect(stdout).toContain('Optimum: cost 1,');
});

describe('check', () => {
  test('lists every error, and fails', () => {
    const { status, stdout } = fvsg(`check ${save('bad.fvsg', 'a -> b\nvertex a cost -1\n')}`);
    expect(status).toBe(1);
    expect(stdout).toMatch(/^bad.fvsg:1:3: error: .*\nbad.fvsg:2:15: error: .*\n$/);
  });

  test.each([
    [BUTTERFLY, 0, /^$/],
    [UNDELETABLE, 0, /^<stdin>:2:\d+: \w+: Infeasible/],
    ['a -- b\n', 0, /information: .*nothing needs to be deleted/],
    ['a b\n', 0, /information: .*nothing needs to be deleted/],
    ['p edge 2 1\ne 0 1\n', 1, /^<stdin>:2:1: error: There is no vertex 0/],
    [
      'problem pfds\nclique a b c d e\npoint a b = 2/3\npoint c = 1/3\n',
      0,
      /inside 2pt, weak\b[^]*outside orient\./,
    ],
  ])('%j', (text, status, output) => {
    expect(fvsg('check -', text)).toMatchObject({ status, stdout: expect.stringMatching(output) });
  });
});

describe('verify', () => {
  test('takes the problem from the result, and fails a changed one or another graph', () => {
    const [result] = fvsg('lp butterfly.fvsg --problem fvs --certificate').json;
    const verify = (file, json) => fvsg(`verify ${file} -`, JSON.stringify(json, null, 2)).status;
    expect(verify('butterfly.fvsg', result)).toBe(0);
    expect(verify('butterfly.fvsg', { ...result, value: 2, exact: '2' })).toBe(1);
    expect(verify(save('other.fvsg', 'cycle hub a b c d\nhub -- b\n'), result)).toBe(1);
  });

  test('takes one result for each graph', () => {
    const { stdout } = fvsg(`solve ${save('two.g6', 'Bw\nC~\n')} --certificate`);
    const [first] = stdout.split('\n');
    expect(fvsg('verify two.g6 - --json', stdout).json).toMatchObject([{ ok: true }, { ok: true }]);
    expect(fvsg('verify two.g6 -', first).status).toBe(1);
    expect(fvsg('verify two.g6 -', stdout + first).status).toBe(1);
  });
});

describe('convert', () => {
  test.each([
    ['fvsg', /^problem pfds\nrelaxation orient\n/],
    ['lp --integer', /^(Binar|General)/im],
    ['mps', /^ENDATA/m],
    ['svg --algorithm primal-dual', /<svg[^]*1\/3/],
    ['tikz --plain', /\\begin\{tikzpicture\}/],
  ])('--to %s', (target, output) => {
    expect(fvsg(`convert butterfly.fvsg --to ${target}`).stdout).toMatch(output);
  });

  test('warns of lost costs', () => {
    expect(fvsg('convert - --to pace', 'a -- b\nvertex a cost 2\n')).toMatchObject({
      stdout: 'a b\n',
      stderr: expect.stringContaining('cannot hold costs'),
    });
  });

  test('never picks one of several graphs unasked', () => {
    expect(fvsg('convert - --to pace', 'Bw\nA_\n')).toMatchObject({ status: 1, stdout: '' });
    expect(fvsg('convert - --to pace --graph 2', 'Bw\nA_\n').stdout).toBe('0 1\n');
  });
});

test.each([
  ['solve missing.fvsg', 1, /no such file/],
  ['solve .', 1, /folder/],
  ['solve butterfly.fvsg --format graphml', 1, /XML/],
  ['verify butterfly.fvsg butterfly.fvsg', 1, /not valid JSON/],
  ['solve', 2, /missing required argument/],
  ['slove butterfly.fvsg', 2, /Did you mean solve/],
  ['lp butterfly.fvsg --time-limit soon', 2, /seconds/],
  ['lp butterfly.fvsg --relaxation strong', 2, /Add --problem fvs/],
  ['convert butterfly.fvsg', 2, /--to/],
  ['convert butterfly.fvsg --to dot --integer', 2, /--integer/],
  ['verify - -', 2, /standard input/],
])('fvsg %s exits with %i and no stack trace', (command, status, message) => {
  const outcome = fvsg(command);
  expect(outcome).toMatchObject({ status, stdout: '', stderr: expect.stringMatching(message) });
  expect(outcome.stderr).not.toMatch(/^\s+at /m);
});
