/** An exported theory on the disk. */
import { basename, join } from 'node:path';
import type { IsabelleTheory } from '../../prover/report.ts';
import { isOwnFile, type OnKept, writeOwnFiles } from './own-files.ts';

const THEORY_FILE = 'Zeno.thy';

/** Gives the theory's path. */
export function writeTheory(
  folder: string,
  { text, root }: Pick<IsabelleTheory, 'text' | 'root'>,
  onKept: OnKept,
): string {
  const path = join(folder, THEORY_FILE);
  writeOwnFiles(
    [
      { path, kind: 'isabelle', text },
      { path: join(folder, 'ROOT'), kind: 'isabelle', text: root },
    ],
    onKept,
  );
  return path;
}

function isExportedTheory(path: string): boolean {
  try {
    return basename(path) === THEORY_FILE && isOwnFile(path, 'isabelle');
  } catch {
    return false;
  }
}

/**
 * Leaves out the theories that Zeno has exported. Otherwise each run would prove and export the last one's theory too.
 */
export function withoutExports<T>(found: readonly T[], pathOf: (item: T) => string | null): readonly T[] {
  const others = found.filter((item) => {
    const path = pathOf(item);
    return path === null || !isExportedTheory(path);
  });
  return others.length > 0 ? others : found;
}

/** On Windows the command is for Isabelle's Cygwin terminal, as its paths have neither drives nor backslashes. */
export function howToCheck(folder: string, platform: NodeJS.Platform = process.platform): string {
  const path =
    platform === 'win32'
      ? folder
          .replaceAll('\\', '/')
          .replace(/^(\w):/, (_, drive: string) => `/cygdrive/${drive.toLowerCase()}`)
      : folder;
  const quoted = /^[\w./-]+$/.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`;
  return `To have Isabelle check the theory, run: isabelle build -D ${quoted}`;
}
