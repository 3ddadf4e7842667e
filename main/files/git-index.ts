/** The files that git tracks, read from its index. Running git could start a program that the repository has configured. */
import { readFileSync, statSync } from 'node:fs';

/** The signature, the version and the number of entries. */
const HEADER_BYTES = 12;
/** An entry's times, mode, size and so on. Its object's hash, its flags and its path follow. */
const STATUS_BYTES = 40;
/** The flag that says that two more bytes of flags follow. */
const EXTENDED = 0x4000;
/** For the index, and for all its paths written out. */
const LIMIT_BYTES = 2 ** 26;
const LONGEST_PATH = 4096;

/** Relative to the work tree. There are none if the index is missing, damaged or in an unknown format. */
export function pathsInIndex(file: string, hashBytes: number): string[] {
  try {
    const stats = statSync(file);
    return stats.isFile() && stats.size <= LIMIT_BYTES ? parse(readFileSync(file), hashBytes) : [];
  } catch {
    return [];
  }
}

/** Throws if the index ends too soon. */
function parse(index: Buffer, hashBytes: number): string[] {
  const version = index.readUInt32BE(4);
  if (index.toString('latin1', 0, 4) !== 'DIRC' || version < 2 || version > 4) return [];
  const paths: string[] = [];
  let path = Buffer.alloc(0);
  let total = 0;
  for (let start = HEADER_BYTES; paths.length < index.readUInt32BE(8);) {
    const flags = start + STATUS_BYTES + hashBytes;
    let at = flags + (index.readUInt16BE(flags) & EXTENDED ? 4 : 2);
    // Version 4 says, seven bits at a time, how much to drop from the end of the path before, and has no padding.
    let dropped = path.length;
    if (version === 4) {
      dropped = index[at] & 0x7f;
      while (index[at++] & 0x80) dropped = (dropped + 1) * 0x80 + (index[at] & 0x7f);
    }
    const end = index.indexOf(0, at);
    if (end < 0 || dropped > path.length) return [];
    path = Buffer.concat([path.subarray(0, path.length - dropped), index.subarray(at, end)]);
    total += path.length;
    if (path.length > LONGEST_PATH || total > LIMIT_BYTES) return [];
    paths.push(path.toString());
    start = version === 4 ? end + 1 : end + 8 - ((end - start) % 8);
  }
  return paths;
}
