/** The files that the paths on the command line stand for. */
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { withoutExports } from '../../main/export/theory-files.ts';
import { describeError } from '../../main/files/errors.ts';
import { realPath, withSlashes } from '../../main/files/paths.ts';
import { findSources, isSourceFile } from '../../main/files/search.ts';
import { SOURCE_EXTENSIONS } from '../../prover/index.ts';

export interface Input {
  readonly path: string;
  /** Why there is nothing to load here. */
  readonly problem: string | null;
}

function expand(path: string): Input[] {
  try {
    if (!statSync(path).isDirectory()) return isSourceFile(path) ? [{ path, problem: null }] : [];
    const { files, unreadable } = findSources(path, { confined: false });
    return [
      ...files.map((file) => ({ path: join(path, file), problem: null })),
      ...unreadable.map((folder) => ({ path: join(path, folder.path), problem: folder.reason })),
    ];
  } catch (error) {
    return [{ path, problem: describeError(error) }];
  }
}

/** Each file once, in the order given. Paths that hold no source are errors only if all of them are so. */
export function findInputs(paths: readonly string[]): Input[] {
  const found = withoutExports(paths.flatMap(expand), ({ path }) => (paths.includes(path) ? null : path));
  const inputs = new Map<string, Input>();
  for (const { path, problem } of found) {
    const identity = problem === null ? realPath(path) : path;
    if (!inputs.has(identity)) inputs.set(identity, { path: withSlashes(path), problem });
  }
  if (inputs.size > 0) return [...inputs.values()];
  const problem = `there is no source here: Zeno reads files that end in ${SOURCE_EXTENSIONS.join(', ')}`;
  return paths.map((path) => ({ path: withSlashes(path), problem }));
}
