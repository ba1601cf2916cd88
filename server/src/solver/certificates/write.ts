import { ROOT_LABEL, type DualSolution, type WeightedRow } from '../../catalogue/rows';
import { edgeCount, type Instance } from '../../core/graph/instance';
import {
  CERTIFICATE_VERSION,
  type Certificate,
  type CertificateRow,
  type EdgeName,
} from '../../schema/certificate';
import { fingerprintOf } from './fingerprint';

/** For each edge, how many edges parallel to it come earlier. */
function copyNumbers(instance: Instance): Int32Array {
  const { n, ends } = instance;
  const seen = new Map<number, number>();
  return Int32Array.from({ length: edgeCount(instance) }, (_, e) => {
    const [u, v] = [ends[2 * e], ends[2 * e + 1]];
    const pair = Math.min(u, v) * n + Math.max(u, v);
    const copy = seen.get(pair) ?? 0;
    seen.set(pair, copy + 1);
    return copy;
  });
}

/** Replaces numbers with the names that the graph's author chose. */
export function certificateOf(instance: Instance, dual: DualSolution): Certificate {
  const { names, ends } = instance;
  let copies: Int32Array | undefined;
  const edgeName = (e: number, firstEnd = 0): EdgeName => {
    copies ??= copyNumbers(instance);
    const [u, v] = [names[ends[2 * e + firstEnd]], names[ends[2 * e + 1 - firstEnd]]];
    return copies[e] > 0 ? [u, v, copies[e]] : [u, v];
  };
  const rowOf = ({ name, dual: weight }: WeightedRow): CertificateRow => ({
    kind: name.kind,
    ...(name.vertices && { vertices: name.vertices.map((u) => names[u]) }),
    ...(name.from !== undefined && { from: name.from }),
    ...(name.vertex !== undefined && { vertex: names[name.vertex] }),
    ...(name.edge !== undefined && { edge: edgeName(name.edge, name.end) }),
    ...(name.block !== undefined && { block: edgeName(name.block) }),
    ...(name.label !== undefined && {
      label: name.label === ROOT_LABEL ? 'root' : edgeName(name.label),
    }),
    dual: weight,
  });
  return {
    version: CERTIFICATE_VERSION,
    graph: fingerprintOf(instance),
    bound: dual.bound,
    ...(dual.order && { order: dual.order.map((u) => names[u]) }),
    rows: dual.rows.map(rowOf),
  };
}

/** Proves only the bound 0. It still ties a result, such as an obstruction, to its graph. */
export function emptyCertificate(instance: Instance): Certificate {
  return certificateOf(instance, { rows: [], bound: '0' });
}
