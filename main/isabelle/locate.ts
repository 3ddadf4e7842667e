/** Finds the `isabelle` command, and says how to start it on this system. */
import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, dirname, isAbsolute, join, resolve } from 'node:path';
import { withSlashes } from '../files/paths.ts';

export interface Isabelle {
  readonly program: string;
  /** What comes before the name of the tool. */
  readonly args: readonly string[];
  readonly environment: NodeJS.ProcessEnv;
}

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** On Windows `isabelle` is a script for the Cygwin that comes with it, whose login shell must be told to stay put. */
function launcher(script: string, environment: NodeJS.ProcessEnv, platform: NodeJS.Platform): Isabelle {
  if (platform !== 'win32' || /\.exe$/i.test(script)) return { program: script, args: [], environment };
  return {
    program: join(dirname(script), '../contrib/cygwin/bin/bash.exe'),
    args: ['--login', withSlashes(script)],
    environment: { ...environment, CHERE_INVOKING: 'true' },
  };
}

/** `ZENO_ISABELLE` is a path or `none`. The PATH's relative folders are passed over: they could lie in the project. */
export function findIsabelle(
  environment: NodeJS.ProcessEnv = process.env,
  platform: NodeJS.Platform = process.platform,
): Isabelle | null {
  const { ZENO_ISABELLE: chosen, PATH = '' } = environment;
  if (chosen === 'none') return null;
  if (chosen) return launcher(resolve(chosen), environment, platform);
  const names = platform === 'win32' ? ['isabelle.exe', 'isabelle'] : ['isabelle'];
  const found = PATH.split(delimiter)
    .filter((folder) => isAbsolute(folder))
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find(isProgram);
  return found === undefined ? null : launcher(found, environment, platform);
}
