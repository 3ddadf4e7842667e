/** Puts a stand-in for `isabelle` in a folder that lasts as long as the test. */
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { announcedIn } from '../../../app/provers/testing/start.ts';
import { folderWith } from '../../testing/folders.ts';

/** The stand-in is started by a shell script. */
export const HAS_STAND_IN = process.platform !== 'win32';

export function installIsabelle(behaviour) {
  const home = folderWith();
  const behave = (how) => {
    const words = [process.execPath, join(import.meta.dirname, 'stand-in.ts'), home, how];
    writeFileSync(join(home, 'isabelle'), `#!/bin/sh\nexec '${words.join("' '")}' "$@"\n`, { mode: 0o755 });
  };
  behave(behaviour);
  const log = join(home, 'calls');
  return {
    behave,
    env: { ZENO_ISABELLE: '', PATH: home + delimiter + process.env.PATH },
    calls: () =>
      existsSync(log)
        ? readFileSync(log, 'utf8')
            .trim()
            .split('\n')
            .map((line) => JSON.parse(line))
        : [],
    /** The process that a hanging build has started. */
    prover: () => announcedIn(join(home, 'prover')),
  };
}
