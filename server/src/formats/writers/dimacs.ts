import { edgeCount, type Instance } from '../../core/graph/instance';
import { printName } from '../../language/print';
import {
  edgeLines,
  hasCosts,
  linesOf,
  lostTerminals,
  parallelEdgesWarning,
  portableCost,
  type Written,
} from './losses';

export function writeDimacs(instance: Instance): Written {
  const { n, names, exactCost } = instance;
  const warnings = [...lostTerminals(instance, 'DIMACS'), ...parallelEdgesWarning(instance)];
  const numbered = names.every((name) => /^[1-9]\d*$/.test(name) && Number(name) <= n);
  const numbers = names.map((name, u) => (numbered ? Number(name) : u + 1));
  if (!numbered) {
    warnings.push('DIMACS cannot hold names. Vertices were numbered, and comments give the names.');
  }
  if (exactCost.some((cost) => !/^\d+$/.test(cost))) {
    warnings.push(
      'Some costs are not whole numbers. fvsg reads them back; other programs may not.',
    );
  }
  const text =
    linesOf([`p edge ${n} ${edgeCount(instance)}`]) +
    linesOf(numbered ? [] : names.map((name, u) => `c vertex ${u + 1} is ${printName(name)}`)) +
    linesOf(
      hasCosts(instance) ? exactCost.map((c, u) => `n ${numbers[u]} ${portableCost(c)}`) : [],
    ) +
    linesOf(edgeLines(instance, (u, v) => `e ${numbers[u]} ${numbers[v]}`));
  return { text, warnings };
}
