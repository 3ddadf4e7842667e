/** The `zeno` command. It loads nothing more until it knows which Node will run it. */
import { followLauncher, relaunchUnderNewerNode } from './cli/relaunch.ts';

void relaunchUnderNewerNode().then(async (isRelaunched) => {
  if (isRelaunched) return;
  followLauncher();
  const { runCommand } = await import('./cli/command.ts');
  await runCommand(process.argv.slice(2));
});
