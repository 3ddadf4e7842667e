/** Evaluates expressions with GHC. */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** How far `show` gets with a value. There is none for one that is too long, or takes too long. */
export interface Shown {
  /** A Haskell string literal. */
  readonly text: string;
  readonly length: number;
  readonly crashes: boolean;
}

const DRIVER = `
report :: String -> IO ()
report whole = Timeout.timeout 2000000 (walk "" whole) >>= putStrLn . maybe "endless" id
  where
    walk seen _ | length seen > 1500 = return "endless"
    walk seen text = do
      next <- Exception.try (Exception.evaluate (case text of { [] -> Nothing; c : rest -> seq c (Just (c, rest)) }))
      let ending how = return (unwords [how, show (length seen), show (reverse seen)])
      case next of
        Right (Just (c, rest)) -> walk (c : seen) rest
        Right Nothing -> ending "ends"
        Left e | Just (Exception.SomeAsyncException _) <- Exception.fromException e -> return "endless"
        Left _ -> ending "crashes"
`;

/** The names that a module of the installed libraries exports. */
export function exportsInGhc(module: string): ReadonlySet<string> {
  const input = `:module ${module}\n:set -XNoImplicitPrelude\nimport qualified ${module} as M\n:complete repl 9999 "M."\n`;
  const output = execFileSync('ghc', ['--interactive', '-v0', '-ignore-dot-ghci'], {
    input,
    encoding: 'utf8',
  });
  return new Set(
    output
      .split('\n')
      .flatMap((line) => (line.startsWith('"M.') ? [line.slice(3, -1).replaceAll('\\\\', '\\')] : [])),
  );
}

/** What `show` makes of each expression. `imports` and `declarations` are the text of the module around them. */
export function evaluateInGhc(
  imports: string,
  declarations: string,
  expressions: readonly string[],
  includeDir: string,
): readonly (Shown | undefined)[] {
  const folder = mkdtempSync(join(tmpdir(), 'zeno-oracle-'));
  const source = [
    imports,
    'import qualified Control.Exception as Exception\nimport qualified System.Timeout as Timeout',
    declarations,
    DRIVER,
    ...expressions.map((expression, i) => `case${i} :: String\ncase${i} = show ${expression}`),
    `main :: IO ()\nmain = mapM_ report [${expressions.map((_, i) => `case${i}`).join(', ')}]\n`,
  ];
  try {
    writeFileSync(join(folder, 'Main.hs'), source.join('\n'));
    const args = ['-w', `-i${includeDir}`, 'Main.hs'];
    const output = execFileSync('runghc', args, { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 28 });
    return output.split('\n').map((line) => {
      const [, how, length, text] = /^(ends|crashes) (\d+) (.*)$/.exec(line) ?? [];
      return how ? { text, length: Number(length), crashes: how === 'crashes' } : undefined;
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
