/** Sets a damaged library aside, so that a new one can take its place. Nothing here deletes a file. */
import * as fs from 'node:fs';
import { basename, join } from 'node:path';
import { errorCode, isAbsence } from '../files/errors.ts';
import { APPLICATION_ID, FORMAT } from './schema.ts';

/** How long another process may take over the move before it is taken for dead. */
const MOVE_MS = 2000;

const HEADER = { magic: 'SQLite format 3\0', version: 60, owner: 68, bytes: 100 };

export function isDamage(error: unknown): boolean {
  return /^SQLITE_(CORRUPT|NOTADB)/.test(errorCode(error));
}

/** A number that tells this file from a later one of the same name. Null if there is no file. */
export function identityOf(file: string): bigint | null {
  return fs.statSync(file, { bigint: true, throwIfNoEntry: false })?.ino ?? null;
}

export function pause(ms: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
}

/** Whether a file that SQLite cannot read was a library of a format that this release knows. */
export function wasLibrary(file: string): boolean {
  const start = Buffer.alloc(65_536);
  const descriptor = fs.openSync(file, 'r');
  let length: number;
  try {
    length = fs.readSync(descriptor, start);
  } finally {
    fs.closeSync(descriptor);
  }
  if (start.readUInt32BE(HEADER.owner) === APPLICATION_ID)
    return start.readUInt32BE(HEADER.version) <= FORMAT;
  if (length >= HEADER.bytes && start.indexOf(HEADER.magic) === 0) return false;
  // With the header gone, the schema may still tell, or else the name that Zeno gives its own.
  const hasSchema = start.subarray(0, length).includes(0) && start.includes('origin_property');
  return hasSchema || basename(file) === 'library.sqlite';
}

/**
 * Moves the file with this identity into a folder beside it, and gives the folder. The folder is named after the
 * identity, so of the processes that find the same damage just one can make it, and the others wait for that one.
 */
export function setAside(file: string, identity: bigint): string {
  for (let attempt = 1; ; attempt++) {
    const folder = `${file}.damaged-${identity}${attempt > 1 ? `-${attempt}` : ''}`;
    if (identityOf(file) !== identity) return folder;
    try {
      fs.mkdirSync(folder);
    } catch (error) {
      if (errorCode(error) !== 'EEXIST') throw error;
      const giveUp = Date.now() + MOVE_MS;
      while (identityOf(file) === identity && Date.now() < giveUp) pause(5);
      if (identityOf(file) === identity) continue;
      return folder;
    }
    // A journal or log goes first: SQLite deletes one that it finds beside a new database.
    for (const part of [`${file}-journal`, `${file}-wal`, `${file}-shm`, file]) {
      try {
        fs.renameSync(part, join(folder, basename(part)));
      } catch (error) {
        if (!isAbsence(error)) throw error;
      }
    }
    return folder;
  }
}
