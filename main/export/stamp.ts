/**
 * How Zeno knows its own exports. Each begins with a signature, and carries a checksum of the rest of its text, which
 * shows whether it has been edited since. Line ends and a byte-order mark do not count, as Git and editors change them.
 */
import { createHash } from 'node:crypto';
import { normalizeText } from '../files/encoding.ts';
import type { ProofFormat } from '../api.ts';

export type FileKind = ProofFormat | 'isabelle';

interface Stamp {
  /** How the file begins, in every release. */
  readonly signature: string;
  /** The checksum goes before the first match, so that no line moves. */
  readonly place: RegExp;
  text(checksum: string): string;
}

const remark = (checksum: string): string => ` If edited, it is kept as a copy. Checksum: ${checksum}`;

const STAMPS: Readonly<Record<FileKind, Stamp>> = {
  isabelle: { signature: '(* Written by Zeno Workbench', place: / \*\)/, text: remark },
  markdown: { signature: '<!-- Written by Zeno Workbench', place: / -->/, text: remark },
  certificate: {
    signature: 'Zeno certificate ',
    place: /\}\n$/,
    text: (checksum) => `,"checksum":"${checksum}"`,
  },
};

const CHECKSUM = /(?<= Checksum: |,"checksum":")[\da-f]{16}/;

function checksumOf(text: string): string {
  return createHash('sha256').update(normalizeText(text)).digest('hex').slice(0, 16);
}

export function stamped(kind: FileKind, text: string): string {
  const stamp = STAMPS[kind];
  return text.replace(stamp.place, (match) => stamp.text(checksumOf(text)) + match);
}

/** The signature counts on any line, as the user may have written above it. */
export function isSigned(kind: FileKind, text: string): boolean {
  return `\n${normalizeText(text)}`.includes(`\n${STAMPS[kind].signature}`);
}

/**
 * Whether an exported file has been edited since. It is `unknown` for a file of release 0.3.0, which wrote no checksum.
 */
export function editState(kind: FileKind, text: string): 'untouched' | 'edited' | 'unknown' {
  const [checksum] = CHECKSUM.exec(text) ?? [];
  if (checksum === undefined) return 'unknown';
  return checksumOf(text.replace(STAMPS[kind].text(checksum), '')) === checksum ? 'untouched' : 'edited';
}
