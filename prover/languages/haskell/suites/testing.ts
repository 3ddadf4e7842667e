/** Small suites, for the tests of this folder. */
import { loadFile } from '../../../index.ts';
import { outcomeWithin } from '../../../testing.ts';

export const QUICKCHECK = 'import Test.QuickCheck\nimport Control.Monad\n';
export const HSPEC = `import Test.Hspec; import Test.Hspec.QuickCheck; ${QUICKCHECK}`;
export const TASTY = 'import Test.Tasty; import Test.Tasty.QuickCheck\nimport Test.Tasty.HUnit\n';

/** Loads the first of the files. A text alone is `M.hs`. */
export function load(project, given = []) {
  const files = typeof project === 'string' ? { 'M.hs': project } : project;
  const plain = (path) => path.replace(/^\.\//, '');
  return loadFile(Object.keys(files)[0], {
    read: (path) => files[plain(path)],
    isGiven: (path) => given.includes(plain(path)),
    includeDirs: [],
  });
}

/** The errors, and then `NAME: STATUS` for each property. One that is unsupported has its reason. */
export function results(project, given = []) {
  const file = load(project, given);
  const errors = file.diagnostics.filter(({ severity }) => severity === 'error');
  return [
    ...errors.map(({ line, message }) => `error on ${line}: ${message}`),
    ...file.properties.map(({ name }) => {
      const { status, reason } = outcomeWithin(file.prepare(name), 10_000).verdict;
      return `${name}: ${status === 'unsupported' ? `unsupported: ${reason}` : status}`;
    }),
  ];
}

/** The statuses alone, in a line. */
export function statuses(project, given = []) {
  return results(project, given)
    .map((each) => (/^error/.test(each) ? each : /: (unsupported|\w+$)/.exec(each)[1]))
    .join(', ');
}
