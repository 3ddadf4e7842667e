/** A visible type argument means what it does in GHC only if our library's variables are in the order of the original's. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { REPRESENTATION_POLYMORPHIC } from '../prover/languages/haskell/builtins.ts';
import { LIBRARY } from '../prover/languages/haskell/modules/library.ts';
import { libraryModule } from '../prover/languages/haskell/modules/loader.ts';
import { isOperatorName } from '../prover/languages/haskell/syntax/tree.ts';
import { showScheme } from '../prover/languages/haskell/typing/display.ts';

/** GHC rewrites it into a call, which takes no type argument. */
const REWRITTEN = 'Control.Exception.assert';

/** The lines of the declarations that GHC rejects. */
function rejected(module, declarations) {
  const folder = mkdtempSync(join(tmpdir(), 'zeno-oracle-'));
  const header = `{-# LANGUAGE ScopedTypeVariables, TypeApplications, AllowAmbiguousTypes #-}\nmodule T where\nimport ${module}; import Prelude; import qualified ${module} as M; import Control.Applicative (Alternative); import Control.Monad (MonadPlus)`;
  writeFileSync(join(folder, 'T.hs'), [header, ...declarations].join('\n'));
  const { stderr, status } = spawnSync('ghc', ['-fno-code', '-w', 'T.hs'], { cwd: folder, encoding: 'utf8' });
  rmSync(folder, { recursive: true });
  if (status === 0) return [];
  const lines = [...stderr.matchAll(/^T\.hs:(\d+):/gm)].map(([, line]) => line - 4);
  expect(
    lines.some((i) => declarations[i]),
    stderr,
  ).toBe(true);
  return [
    ...lines,
    ...rejected(
      module,
      declarations.map((each, i) => (lines.includes(i) ? '' : each)),
    ),
  ];
}

it.each([...LIBRARY.keys()].filter((name) => /^(Prelude$|(Data|Control|Numeric)\.)/.test(name)))(
  '%s',
  (name) => {
    const values = libraryModule(name).exports.values.filter(
      ({ scheme, name }) =>
        scheme?.variables.length > 0 && !REPRESENTATION_POLYMORPHIC.has(name) && name !== REWRITTEN,
    );
    const declare = (hasArguments) =>
      values.map(({ label, scheme }, i) => {
        const variables = scheme.variables.map((each) => each.name);
        const fn = isOperatorName(label) ? `(M.${label})` : `M.${label}`;
        const args = hasArguments ? variables.map((each) => `@${each}`) : [];
        return `f${i} :: forall ${variables.join(' ')}. ${showScheme(scheme)}; f${i} = ${[fn, ...args].join(' ')}`;
      });
    // An older GHC lacks some of the names.
    const absent = rejected(name, declare(false));
    const wrong = rejected(name, declare(true)).filter((i) => !absent.includes(i));
    expect(wrong.map((i) => values[i].label)).toEqual([]);
  },
);
