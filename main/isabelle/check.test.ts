import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { folderWith } from '../testing/folders.ts';
import { checkTheory } from './check.ts';
import { theoryErrors } from './errors.ts';
import { findIsabelle } from './locate.ts';
import { HAS_STAND_IN, installIsabelle } from './testing/install.ts';

/** The first line is nobody's. Each piece rests on one line for each letter of its development. */
function theoryOf(pieces) {
  const lines = ['header', ...new Set(pieces.flatMap(({ development }) => [...development]))];
  const span = (letter) => Array(2).fill(lines.indexOf(letter) + 1);
  const entries = pieces.map((piece) => ({
    piece,
    theorem: piece.property,
    refusal: null,
    lines: [...piece.development].map(span),
  }));
  return { text: lines.join('\n'), root: '', entries };
}

async function check(isabelle) {
  const pieces = [[null, 'XD'], ['p', 'XLP'], ['q', 'XLQ'], ['r', 'XR']].map(([property, development]) => ({ property, development })); // prettier-ignore
  const { confirmed, rejected, problems } = await checkTheory(theoryOf(pieces), {
    isabelle,
    limit: 0,
    signal: new AbortController().signal,
    progress: () => undefined,
    assemble: async (others) => theoryOf(others),
  });
  const names = (found) => [...found].map(({ property }) => property).join('');
  return [names(confirmed), names(rejected.keys()), problems.join('\n')];
}

describe.skipIf(!HAS_STAND_IN)('a check', () => {
  it.each([
    ['blames a lemma on each proof that uses it', 'reject:L', 'r', 'pq', /^$/],
    ['blames no proof for an unused definition', 'reject:D', 'pqr', '', /no proof rests on:\nFailed/],
    ['blames no proof for the header', 'reject:header', '', '', /exit code 1, for no fault/],
    ['passes on why Isabelle itself failed', 'break', '', '', /exit code 2.*\nUndefined session/],
  ])('%s', async (_, behaviour, confirmed, rejected, problem) => {
    const isabelle = findIsabelle(installIsabelle(behaviour).env);
    expect(await check(isabelle)).toEqual([confirmed, rejected, expect.stringMatching(problem)]);
  });
});

it('says that a program which is not there could not be started', async () => {
  const isabelle = findIsabelle({ ZENO_ISABELLE: join(folderWith(), 'isabelle.exe') });
  expect(await check(isabelle)).toEqual([
    '',
    '',
    expect.stringMatching(/could not be started.*no such file/),
  ]);
});

it('runs the script under Isabelle’s own Cygwin on Windows', () => {
  const home = folderWith();
  expect(findIsabelle({ ZENO_ISABELLE: join(home, 'bin/isabelle') }, 'win32')).toMatchObject({
    program: join(home, 'contrib/cygwin/bin/bash.exe'),
    args: ['--login', expect.stringMatching(/bin\/isabelle$/)],
  });
});

it('places an error at its command, and passes over interrupts and other theories', () => {
  const output = `Zeno FAILED (see also "isabelle build_log -H Error Zeno")
*** Duplicate fact declaration "Zeno.a" (line 9 of "~/my isa/Zeno.thy") vs. "Zeno.a"
*** At command "lemma" (line 20 of "~/my isa/Zeno.thy")
*** Interrupt
*** At command "by" (line 30 of "~/my isa/Zeno.thy")
*** Undefined fact: "b" (line 40 of "~/NotZeno.thy")
*** At command "by" (line 40 of "~/NotZeno.thy")
*** Outer syntax error (line 50 of "/cygdrive/c/isa/Zeno.thy"): command expected
Unfinished session(s): Zeno`;
  expect(theoryErrors(output.split('\n')).map(({ line }) => line)).toEqual([20, 50]);
});
