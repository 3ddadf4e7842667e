/** Which Nodes can open the library. */
import { join } from 'node:path';

/** Node 22.14 is the first with this version of Node-API. Under an older one, better-sqlite3 crashes the process. */
const NEEDED_NAPI = 10;

export function canLoadSqlite(): boolean {
  return Number(process.versions.napi) >= NEEDED_NAPI;
}

export function adviceOnOldNode(): string {
  // All the parts of the built command lie in one folder.
  const command = `node "${join(import.meta.dirname, 'install-node.js')}"`;
  return `it needs Node 22.14 or later, and this is ${process.version} (to fetch one for Zeno alone, run ${command})`;
}
