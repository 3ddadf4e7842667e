/** The record of a library entry: the fields that mean the same in any library, and so can be exported. */
import { createHash } from 'node:crypto';
import type { Finding } from '../../prover/report.ts';

export interface EntryRecord extends Omit<Finding, 'kind' | 'assumptions'> {
  readonly kind: string;
  /** JSON. */
  readonly assumptions: string;
  readonly file: string;
  readonly property: string;
}

/** An entry's name, star, date and count of uses. */
export interface History {
  readonly name: string | null;
  readonly starred: boolean;
  /** ISO 8601. */
  readonly provedAt: string;
  readonly uses: number;
}

export function digest(text: string): string {
  return createHash('sha256').update(text).digest('hex');
}

export function recordOf(finding: Finding, file: string, property: string): EntryRecord {
  return { ...finding, assumptions: JSON.stringify(finding.assumptions), file, property };
}

export interface Origin {
  /** The absolute path of the folder that holds `file`. */
  readonly folder: string;
  readonly file: string;
  readonly property: string;
}
