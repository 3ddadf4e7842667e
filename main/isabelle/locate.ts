/** Finds the `isabelle` command, and says how to start it on this system. */
import { dirname, join, resolve } from 'node:path';
import { withSlashes } from '../files/paths.ts';
import { findProgram, withoutProjectPrograms } from '../programs.ts';

export interface Isabelle {
  readonly program: string;
  /** What comes before the name of the tool. */
  readonly args: readonly string[];
  readonly environment: NodeJS.ProcessEnv;
}

/** On Windows `isabelle` is a script for the Cygwin that comes with it, whose login shell must be told to stay put. */
function launcher(script: string, inherited: NodeJS.ProcessEnv, platform: NodeJS.Platform): Isabelle {
  const environment = withoutProjectPrograms(inherited);
  if (platform !== 'win32' || /\.exe$/i.test(script)) return { program: script, args: [], environment };
  return {
    program: join(dirname(script), '../contrib/cygwin/bin/bash.exe'),
    args: ['--login', withSlashes(script)],
    environment: { ...environment, CHERE_INVOKING: 'true' },
  };
}

/** `ZENO_ISABELLE` is a path or `none`. */
export function findIsabelle(
  environment: NodeJS.ProcessEnv = process.env,
  platform: NodeJS.Platform = process.platform,
): Isabelle | null {
  const { ZENO_ISABELLE: chosen } = environment;
  if (chosen === 'none') return null;
  if (chosen) return launcher(resolve(chosen), environment, platform);
  const found = findProgram(platform === 'win32' ? ['isabelle.exe', 'isabelle'] : ['isabelle'], environment);
  return found === undefined ? null : launcher(found, environment, platform);
}
