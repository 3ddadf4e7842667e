/** Single proofs on the disk, as Markdown or as certificates. */
import { join, posix } from 'node:path';
import type { ProofFormat } from '../api.ts';
import { writeOwnFiles } from './own-files.ts';

const FORMATS: Readonly<Record<ProofFormat, { readonly extension: string; readonly signature: string }>> = {
  markdown: { extension: '.md', signature: '<!-- Written by Zeno Workbench' },
  certificate: { extension: '.cert', signature: 'Zeno certificate ' },
};

/** Leaves room for a number and an extension in the 255 bytes of a file's name. */
const PART_BYTES = 110;

function safe(name: string): string {
  const characters = [...name.normalize().replace(/[^\p{L}\p{N}_]/gu, '_')].slice(0, PART_BYTES);
  while (Buffer.byteLength(characters.join('')) > PART_BYTES) characters.pop();
  return characters.join('');
}

/** A name for each property, such as `Sort-prop_sorted`. They differ even where a file system ignores case. */
export function proofFileNames(
  properties: readonly { readonly file: string; readonly property: string }[],
): readonly string[] {
  const counts = new Map<string, number>();
  return properties.map(({ file, property }) => {
    const name = `${safe(posix.parse(file).name)}-${safe(property)}`;
    const count = (counts.get(name.toLowerCase()) ?? 0) + 1;
    counts.set(name.toLowerCase(), count);
    return count === 1 ? name : `${name}-${count}`;
  });
}

/** Gives the file's path. Throws a message fit to show. */
export function writeProof(folder: string, name: string, format: ProofFormat, text: string): string {
  const { extension, signature } = FORMATS[format];
  const path = join(folder, name + extension);
  writeOwnFiles([{ path, text, signature }]);
  return path;
}
