/** Finds the user's Isabelle distribution, whose theories may be imported, and says which of its files may be read. */
import { existsSync, readdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { expandHome, realPath } from '../files/paths.ts';
import { findProgram } from '../programs.ts';

/** `Isabelle2024`, `Isabelle2021-1` or `Isabelle2025.app`, as the installers name it. */
const INSTALLATION = /^Isabelle(\d{4}(?:-\d)?)?(?:\.app)?$/i;

/** What a distribution's `src` has for its importers: theories, their ML code, and the lists of its sessions. */
const IMPORTABLE = /^(?:[^.].*\.(?:thy|ML)|ROOTS?)$/;

function isHome(folder: string): boolean {
  return existsSync(join(folder, 'src/HOL/Main.thy'));
}

/** The folders into which Isabelle is usually unpacked. */
function usualPlaces(environment: NodeJS.ProcessEnv, platform: NodeJS.Platform): string[] {
  const home = environment.HOME ?? homedir();
  if (platform === 'darwin') return ['/Applications', join(home, 'Applications'), home];
  if (platform !== 'win32') return [home, '/opt', '/usr/local'];
  return [join(home, 'Desktop'), home, environment.ProgramFiles ?? 'C:\\Program Files', 'C:\\'];
}

/** The latest release first. */
function installationsIn(folder: string): string[] {
  const release = (name: string): string => INSTALLATION.exec(name)?.[1] ?? '';
  try {
    return readdirSync(folder)
      .filter((name) => INSTALLATION.test(name))
      .sort((a, b) => release(b).localeCompare(release(a)))
      .map((name) => join(folder, name));
  } catch {
    return [];
  }
}

/**
 * The real path of the distribution: the folder that the user has chosen, else `ISABELLE_HOME`, else that of the
 * `isabelle` command, else one in a usual place. A choice that holds no distribution is not replaced by a guess.
 */
export function findIsabelleHome(
  chosen: string | undefined,
  environment: NodeJS.ProcessEnv = process.env,
  platform: NodeJS.Platform = process.platform,
): string | undefined {
  const { ISABELLE_HOME, ZENO_ISABELLE } = environment;
  const named = chosen || ISABELLE_HOME;
  const first = (folders: readonly string[]): string | undefined => folders.filter(isHome).map(realPath)[0];
  if (named) return first([resolve(expandHome(named))]);
  if (ZENO_ISABELLE === 'none') return undefined;
  const command = ZENO_ISABELLE || findProgram(['isabelle'], environment);
  return (
    first(command ? [dirname(dirname(realPath(command)))] : []) ??
    first(usualPlaces(environment, platform).flatMap(installationsIn))
  );
}

/** Whether a file is one of the distribution's sources, once links are followed. `home` is a real path. */
export function isInDistribution(home: string, path: string): boolean {
  const route = relative(home, realPath(path)).split(sep);
  if (route.length === 1) return route[0] === 'ROOTS';
  return (
    route[0] === 'src' &&
    IMPORTABLE.test(route.at(-1) as string) &&
    !route.some((part) => part.startsWith('.'))
  );
}
