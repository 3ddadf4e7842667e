/**
 * Finds programs such as `isabelle` on the PATH, leaving out folders that a project could control. It gives full paths,
 * because for a bare name Windows tries the current folder first.
 */
import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';

/** `npx` and `npm run` put these on the PATH. */
const PACKAGE_PROGRAMS = /[\\/]node_modules[\\/]\.bin[\\/]?$/;

/** The folders of the PATH but for those that may be a project's. On Windows, one may stand in quotes. */
function programFolders({ PATH = '' }: NodeJS.ProcessEnv): string[] {
  return PATH.split(delimiter)
    .map((folder) => folder.replace(/^"(.*)"$/, '$1'))
    .filter((folder) => isAbsolute(folder) && !PACKAGE_PROGRAMS.test(folder));
}

export function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export function findProgram(names: readonly string[], environment: NodeJS.ProcessEnv): string | undefined {
  return programFolders(environment)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find(isProgram);
}

/**
 * The environment with only those folders on its PATH, for a program that starts others, as `isabelle` and `xdg-open`
 * do.
 */
export function withoutProjectPrograms(environment: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  // Windows calls it `Path`.
  const others = Object.entries(environment).filter(([name]) => name.toUpperCase() !== 'PATH');
  // An empty PATH would stand for the current folder.
  const PATH = programFolders(environment).join(delimiter) || undefined;
  return { ...Object.fromEntries(others), PATH };
}

export function windowsProgram(name: string): string {
  return join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', name);
}
