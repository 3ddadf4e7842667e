/** Evaluates expressions with GHC. */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const CRASH = '!crash';
/** The value is too long, or takes too long. */
export const ENDLESS = '!endless';

const DRIVER = `
report :: String -> IO ()
report text = do
  outcome <- Timeout.timeout 300000 (Exception.try (Exception.evaluate (foldr seq (length (take 3000 text)) (take 3000 text))))
  putStrLn (case outcome of
    Just (Right size) | size < 3000 -> text
    Just (Left (Exception.SomeException e)) | show e /= "<<timeout>>" -> "${CRASH}"
    _ -> "${ENDLESS}")
`;

/** What `show` makes of each expression. `imports` and `declarations` are the text of the module around them. */
export function evaluateInGhc(
  imports: string,
  declarations: string,
  expressions: readonly string[],
  includeDir: string,
): readonly string[] {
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
    return execFileSync('runghc', args, { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 28 }).split('\n');
  } finally {
    rmSync(folder, { recursive: true });
  }
}
