/** The `zeno` command. It chooses a Node to run under and starts the first prover before it loads anything else. */
import { isSourceFile } from '../main/files/extensions.ts';
import { followLauncher, relaunchUnderNewerNode } from './cli/relaunch.ts';
import { useCompileCache } from './compile-cache.ts';
import { startNodeProver } from './provers/node.ts';

void relaunchUnderNewerNode().then(async (isRelaunched) => {
  if (isRelaunched) return;
  followLauncher();
  const args = process.argv.slice(2);
  // On an easy file most of the time goes on starting the two processes, so they start side by side.
  const started = args.some(isSourceFile) ? [startNodeProver()] : [];
  useCompileCache();
  const { runCommand } = await import('./cli/command.ts');
  await runCommand(args, started);
});
