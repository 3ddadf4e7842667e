/** All that the library knows of an entry and that means the same in any library, and the seal over it. */
import { createHash } from 'node:crypto';
import { basename } from 'node:path';
import type { Finding } from '../../prover/report.ts';

/** The fields that hold JSON are kept as text, so that they pass from library to library byte for byte. */
export interface EntryRecord {
  readonly key: string;
  readonly kind: string;
  readonly statement: string;
  /** JSON. */
  readonly assumptions: string;
  readonly file: string;
  readonly property: string;
  readonly needs: readonly string[];
  /** Sorted. */
  readonly cites: readonly string[];
  readonly certificate: string;
  /** JSON. */
  readonly proof: string;
  readonly basis: Basis;
}

export interface Basis {
  readonly declarations: string;
  /** JSON. */
  readonly definitions: string;
}

function digest(texts: readonly string[]): string {
  const hash = createHash('sha256');
  for (const text of texts) hash.update(`${Buffer.byteLength(text)}:`).update(text);
  return hash.digest('hex');
}

export function basisDigest({ declarations, definitions }: Basis): string {
  return digest([declarations, definitions]);
}

/** Anyone can compute it: it reveals damage and careless edits to what the kernel does not read, not forgery. */
export function sealOf(record: EntryRecord): string {
  const { key, kind, statement, assumptions, file, property, needs, cites, certificate, proof, basis } =
    record;
  const shown = [key, kind, statement, assumptions, file, property, proof];
  return digest([...shown, needs.join(' '), cites.join(' '), certificate, basisDigest(basis)]);
}

/** A place in a proof names its file as the run did, which means nothing to another run or on another machine. */
function withoutFolders(field: string, value: unknown): unknown {
  return field === 'file' && typeof value === 'string' ? basename(value) : value;
}

export function recordOf(finding: Finding, file: string, property: string): EntryRecord {
  const { key, kind, statement, needs, certificate } = finding;
  return {
    key,
    kind,
    statement,
    assumptions: JSON.stringify(finding.assumptions),
    file,
    property,
    needs,
    cites: [...new Set(finding.cites)].sort(),
    certificate,
    proof: JSON.stringify(finding.proof, withoutFolders),
    basis: { declarations: finding.basis, definitions: JSON.stringify(finding.definitions) },
  };
}

export interface Origin {
  /** The absolute path of the folder that holds `file`. */
  readonly folder: string;
  readonly file: string;
  readonly property: string;
}
