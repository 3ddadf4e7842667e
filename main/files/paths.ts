/** Helpers for paths that may go through symbolic links. */
import { realpathSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { isAbsence } from './errors.ts';

/** The absolute path with its links followed. Its last parts need not exist. */
export function realPath(path: string): string {
  const absolute = resolve(path);
  try {
    return realpathSync.native(absolute);
  } catch (error) {
    if (!isAbsence(error) || dirname(absolute) === absolute) throw error;
    return join(realPath(dirname(absolute)), basename(absolute));
  }
}

/** A first part `~` stands for the home folder, as in a shell. */
export function expandHome(path: string): string {
  return withSlashes(path).split('/')[0] === '~' ? join(homedir(), path.slice(1)) : path;
}

/** Whether `path` is `folder` or lies under it, once links are followed. */
export function isInside(folder: string, path: string): boolean {
  const route = relative(realPath(folder), realPath(path));
  return route !== '..' && !route.startsWith(`..${sep}`) && !isAbsolute(route);
}

/** The prover and the window expect `/` between the parts of a path on every system. */
export function withSlashes(path: string): string {
  return path.split(sep).join('/');
}

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** The path, and each folder above it. */
export function upwardsFrom(path: string): string[] {
  return dirname(path) === path ? [path] : [path, ...upwardsFrom(dirname(path))];
}
