/** Single proofs on the disk, as Markdown or as certificates. */
import { join, posix } from 'node:path';
import type { ProofFormat } from '../api.ts';
import { type OnKept, writeOwnFiles } from './own-files.ts';

const EXTENSIONS: Readonly<Record<ProofFormat, string>> = { markdown: '.md', certificate: '.cert' };

/** Leaves room for a number, an extension and `.kept` in the 255 bytes of a file's name. */
const PART_BYTES = 110;

function safe(name: string): string {
  const characters = [...name.normalize().replace(/[^\p{L}\p{N}_]/gu, '_')].slice(0, PART_BYTES);
  while (Buffer.byteLength(characters.join('')) > PART_BYTES) characters.pop();
  return characters.join('');
}

/** The labels of a test, such as `lists / cut and rejoin`, with one underscore between each two words. */
function words(property: string): string {
  return property.includes(' ') ? property.normalize().replace(/[^\p{L}\p{N}_]+/gu, '_') : property;
}

/** A name for each property, such as `Sort-prop_sorted`. They differ even where a file system ignores case. */
export function proofFileNames(
  properties: readonly { readonly file: string; readonly property: string }[],
): readonly string[] {
  const counts = new Map<string, number>();
  return properties.map(({ file, property }) => {
    const name = `${safe(posix.parse(file).name)}-${safe(words(property))}`;
    const count = (counts.get(name.toLowerCase()) ?? 0) + 1;
    counts.set(name.toLowerCase(), count);
    return count === 1 ? name : `${name}-${count}`;
  });
}

/** Gives the file's path. Throws a message fit to show. */
export function writeProof(
  folder: string,
  name: string,
  kind: ProofFormat,
  text: string,
  onKept: OnKept,
): string {
  const path = join(folder, name + EXTENSIONS[kind]);
  writeOwnFiles([{ path, kind, text }], onKept);
  return path;
}
