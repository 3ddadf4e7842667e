/** Makes the list of files to prove. The search of folders is in `inputs.ts`, which is loaded only if one is named. */
import { statSync } from 'node:fs';
import { withoutExports } from '../../main/export/theory-files.ts';
import { describeError } from '../../main/files/errors.ts';
import { isSourceFile, SOURCE_EXTENSIONS } from '../../main/files/extensions.ts';
import { realPath, withSlashes } from '../../main/files/paths.ts';

export interface Input {
  readonly path: string;
  /** Why there is nothing to load here. */
  readonly problem: string | null;
}

/** What a path stands for, unless it is a folder. */
export function fileInputs(path: string): Input[] {
  try {
    statSync(path);
    return isSourceFile(path) ? [{ path, problem: null }] : [];
  } catch (error) {
    return [{ path, problem: describeError(error) }];
  }
}

/** Each file once, in the order given. Paths that hold no source are errors only if all of them are so. */
export function listInputs(paths: readonly string[], expand: (path: string) => Input[]): Input[] {
  const found = withoutExports(paths.flatMap(expand), ({ path }) => (paths.includes(path) ? null : path));
  const inputs = new Map<string, Input>();
  for (const { path, problem } of found) {
    const identity = problem === null ? realPath(path) : path;
    if (!inputs.has(identity)) inputs.set(identity, { path: withSlashes(path), problem });
  }
  if (inputs.size > 0) return [...inputs.values()];
  const problem = `there is no source here: Zeno reads files that end in ${SOURCE_EXTENSIONS.join(', ')}, and in a folder leaves out what git ignores`;
  return paths.map((path) => ({ path: withSlashes(path), problem }));
}
