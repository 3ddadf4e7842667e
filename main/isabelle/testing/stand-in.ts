/**
 * Plays `isabelle build`, in the words of the real one. Its first argument is its folder, where it logs each call, and
 * its second is what it does: `succeed`, `hang`, `break`, or `reject:TEXT`, which fails at each line that has the text.
 */
import { spawn } from 'node:child_process';
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

const [home, behaviour, ...args] = process.argv.slice(2);
const folder = resolve(args[args.indexOf('-d') + 1]);
const [theory, root] = ['Zeno.thy', 'ROOT'].map((name) => readFileSync(join(folder, name), 'utf8'));
appendFileSync(join(home, 'calls'), `${JSON.stringify({ args, folder, theory, root })}\n`);

console.log('Started at Mon Jun 3 10:00:00 GMT+2 2024 (polyml-5.9.1_x86_64_32-linux on host)');
if (behaviour === 'break') {
  console.error('*** Undefined session(s): "HOL"');
  process.exit(2);
}
console.log(
  'Session Pure/Pure\nSession HOL/HOL (main)\nSession Unsorted/Zeno\nRunning Zeno ...\nZeno: theory Zeno.Zeno',
);

const errors = theory.split('\n').flatMap((text, index) => {
  if (!behaviour.startsWith('reject:') || !text.includes(behaviour.slice(7))) return [];
  const place = `(line ${index + 1} of "${folder}/Zeno.thy")`;
  return [`Failed to finish proof ${place}:`, 'goal (1 subgoal):', ' 1. False', `At command "by" ${place}`];
});

if (behaviour === 'hang') {
  // Like Isabelle's prover, the child has a session of its own. Unlike Isabelle, its parent will not stop it.
  const prover = spawn('/bin/sleep', ['120'], { detached: true, stdio: 'ignore' });
  writeFileSync(join(home, 'prover'), String(prover.pid));
} else if (errors.length > 0) {
  console.log('Zeno FAILED (see also "isabelle build_log -H Error Zeno")');
  console.log(errors.map((line) => `*** ${line}`).join('\n'));
  console.log('Unfinished session(s): Zeno');
  process.exitCode = 1;
} else console.log('Finished Zeno (0:00:02 elapsed time, 0:00:03 cpu time, factor 1.50)');
