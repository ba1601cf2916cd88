import { ROOT_LABEL, type DualSolution, type WeightedRow } from '../../catalogue/rows';
import type { Instance } from '../../core/graph/instance';
import {
  CERTIFICATE_VERSION,
  type Certificate,
  type CertificateRow,
} from '../../schema/certificate';
import { edgeNamer } from '../../schema/edge-names';
import { fingerprintOf } from './fingerprint';

/** A long run writes several certificates, and a million edges take half a second to hash. */
const fingerprints = new WeakMap<Instance, string>();

/** Replaces numbers with the names that the graph's author chose. */
export function certificateOf(instance: Instance, dual: DualSolution): Certificate {
  const { names } = instance;
  const graph = fingerprints.get(instance) ?? fingerprintOf(instance);
  fingerprints.set(instance, graph);
  const edgeName = edgeNamer(instance);
  const rowOf = ({ name, dual: weight }: WeightedRow): CertificateRow => {
    // Spreading optional fields takes several times as long, and there may be millions of rows.
    const row: { -readonly [Field in keyof CertificateRow]?: CertificateRow[Field] } = {
      kind: name.kind,
    };
    if (name.vertices) row.vertices = name.vertices.map((u) => names[u]);
    if (name.from !== undefined) row.from = name.from;
    if (name.vertex !== undefined) row.vertex = names[name.vertex];
    if (name.edge !== undefined) row.edge = edgeName(name.edge, name.end);
    if (name.block !== undefined) row.block = edgeName(name.block);
    if (name.label !== undefined)
      row.label = name.label === ROOT_LABEL ? 'root' : edgeName(name.label);
    row.dual = weight;
    return row as CertificateRow;
  };
  return {
    version: CERTIFICATE_VERSION,
    graph,
    bound: dual.bound,
    ...(dual.order && { order: dual.order.map((u) => names[u]) }),
    rows: dual.rows.map(rowOf),
  };
}

/** Proves only the bound 0. It still ties a result, such as an obstruction, to its graph. */
export function emptyCertificate(instance: Instance): Certificate {
  return certificateOf(instance, { rows: [], bound: '0' });
}
