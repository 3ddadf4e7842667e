/** Verdicts on small projects, for the tests of this folder. */
import { loadFile } from '../../index.ts';
import { outcomeWithin } from '../../testing.ts';

function locationOf(files, within, length = within.length) {
  for (let depth = length; depth >= 0; depth--) {
    const root = within.slice(0, depth).join('/');
    const descriptions = Object.keys(files)
      .filter((path) => /\.cabal$|package\.yaml$/.test(path) && path.replace(/\/?[^/]*$/, '') === root)
      .map((path) => path.replace(/.*\//, ''));
    if (descriptions.length > 0)
      return {
        root,
        descriptions,
        within: within.slice(depth).join('/'),
        outer: locationOf(files, within, depth - 1),
      };
  }
  return { root: '', descriptions: [], within: '' };
}

const normal = (path) => new URL(path, 'file:///a/b/c/').pathname.replace('/a/b/c/', '');

/**
 * The errors as `error on LINE`, and then each property's status, with the reason if it is unsupported. The first of
 * the files is the one that is checked, and a text alone is `M.hs`.
 */
export function verdicts(project) {
  const files = typeof project === 'string' ? { 'M.hs': project } : project;
  const file = loadFile(Object.keys(files)[0], {
    read: (path) => files[normal(path)],
    includeDirs: [],
    packageAt: (folder) => locationOf(files, normal(folder).split('/').filter(Boolean)),
  });
  const errors = file.diagnostics.filter(({ severity }) => severity === 'error');
  const statuses = file.properties.map(({ name }) => {
    const { status, reason } = outcomeWithin(file.prepare(name), 10_000).verdict;
    return status === 'unsupported' ? `unsupported: ${reason}` : status;
  });
  return [...errors.map(({ line }) => `error on ${line}`), ...statuses];
}

/** The same, without the reasons. */
export function statuses(project) {
  return verdicts(project)
    .map((each) => each.replace(/:[^]*/, ''))
    .join(', ');
}

export const language = (names, source) => `{-# LANGUAGE ${names} #-}\n${source}`;
