import type { Proof } from './proof';

/** Stored in users' files: later releases must keep reading every version. */
export const CERTIFICATE_VERSION = 1;
/** Only a certificate with a `proof` has this version, so older releases read all others. */
export const VERSION_WITH_PROOF = 2;

/** An edge by its ends. A third entry picks among parallel edges, counting from 0. */
export type EdgeName = readonly [string, string] | readonly [string, string, number];

/** One row with its dual weight. docs/certificates.md says which fields each kind has. */
export interface CertificateRow {
  readonly kind: string;
  readonly dual: string;
  readonly vertices?: readonly string[];
  /** In place of `vertices`: the certificate's `order`, from this index on. */
  readonly from?: number;
  readonly vertex?: string;
  readonly edge?: EdgeName;
  readonly block?: EdgeName;
  readonly label?: EdgeName | 'root';
}

export interface Certificate {
  readonly version: number;
  /** A SHA-256 of the graph that does not depend on the order of its lines. */
  readonly graph: string;
  /** The exact value of the dual solution. */
  readonly bound: string;
  readonly order?: readonly string[];
  readonly rows: readonly CertificateRow[];
  readonly proof?: Proof;
}
