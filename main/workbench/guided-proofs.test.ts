import { cpSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { forkProver } from '../../app/provers/node.ts';
import { eventually } from '../../app/provers/testing/start.ts';
import { createWorkbench } from '../index.ts';
import { folderWith } from '../testing/folders.ts';

const PROVER = join(import.meta.dirname, '../../dist/prover.js');

const DEFINITIONS = `module Lists where
import Prelude ()
import Zeno
[] ++ ys = ys
(x : xs) ++ ys = x : (xs ++ ys)
rev [] = []
rev (x : xs) = rev xs ++ [x]
`;
const LISTS = `${DEFINITIONS}prop xs = prove (rev (rev xs) :=: xs)\n`;
const OTHER_VARIABLE = `${DEFINITIONS}prop list = prove (rev (rev list) :=: list)\n`;

const BEGUN = [
  ['induct', 'xs'],
  ['generalise', 'rev xs'],
];

/** Services without a library, and with no time to prove anything by themselves. */
async function serve(root = folderWith({ 'Lists.hs': LISTS }), dataFolder = folderWith()) {
  const workbench = createWorkbench({
    startProver: () => forkProver(PROVER),
    libraryFile: null,
    dataFolder,
    jobs: 1,
    budget: 0.000001,
  });
  onTestFinished(() => workbench.close());
  const replies = [];
  const connection = workbench.connect(({ id, ...reply }) => replies[id]?.(reply));
  async function ask(method, params) {
    const reply = await new Promise((resolve) =>
      connection.receive({ id: replies.push(resolve) - 1, method, params }),
    );
    if ('error' in reply) throw new Error(reply.error);
    return reply.result;
  }
  const target = { path: 'Lists.hs', name: 'prop' };
  const act = (kind, step) => ask('guide', { target, action: { kind, step } });
  const file = async () => (await ask('snapshot')).files.find(({ path }) => path === target.path);
  await workbench.openFolder(root);
  return {
    root,
    dataFolder,
    workbench,
    ask,
    target,
    act,
    /** Each move goes to the first open goal. */
    async steer(moves) {
      let guidance = await act('begin');
      for (const [kind, choice] of moves)
        guidance = await act('take', { goal: guidance.progress.goals[0].id, kind, choice });
      return guidance;
    },
    /** Another program writes the file. */
    async write(text) {
      writeFileSync(join(root, target.path), text);
      await ask('refresh');
      await eventually(async () => expect((await file()).loading).toBe(false));
    },
    shows: (wanted) =>
      eventually(async () =>
        expect(await ask('guidance', { target })).toMatchObject({ busy: null, ...wanted }),
      ),
    gives: (status) =>
      eventually(async () =>
        expect((await file()).properties).toMatchObject([{ pending: false, verdict: { status } }]),
      ),
    /** New services find the data folder as it is now, with no chance for these to wind up. */
    afterCrash() {
      const copy = folderWith();
      cpSync(dataFolder, copy, { recursive: true });
      return serve(root, copy);
    },
  };
}

describe('steps taken by hand', () => {
  it('are the same for every window, and outlast a crash', async () => {
    const { workbench, steer, afterCrash } = await serve();
    const events = [];
    workbench.connect(({ event }) => events.push(event.kind));
    const guidance = await steer(BEGUN);
    expect(guidance).toMatchObject({ kept: 2, progress: { skipped: [] } });
    expect(events).toContain('guidance');
    await (await afterCrash()).shows(guidance);
  });

  it('are kept while they do not apply, and taken again when they do', async () => {
    const { steer, write, shows, act } = await serve();
    const guidance = await steer(BEGUN);
    await write(OTHER_VARIABLE);
    const skipped = [
      { step: { choice: 'xs' }, reason: 'The goal offers no such choice.' },
      { step: { choice: 'rev xs' }, reason: 'The steps taken do not lead to its goal.' },
    ];
    await shows({ kept: 2, progress: { taken: [], skipped } });
    await act('take', { goal: '', kind: 'induct', choice: 'list' });
    expect(await act('undo')).toMatchObject({ kept: 2, progress: { taken: [], skipped } });
    expect(await act('discard-skipped')).toMatchObject({ kept: 0, discarded: 2 });
    await act('restore');
    await write(LISTS);
    await shows(guidance);
  });

  it('are as they were after one is refused', async () => {
    const { steer, act } = await serve();
    const guidance = await steer(BEGUN);
    expect(await act('take', { goal: guidance.progress.goals[0].id, kind: 'split', choice: 'q' })).toEqual({
      ...guidance,
      problem: 'The goal offers no such choice.',
    });
  });

  it('wait for a property that is gone, unreadable, unsupported or false', async () => {
    const { steer, write, shows } = await serve();
    const guidance = await steer(BEGUN);
    for (const text of [
      DEFINITIONS,
      `(${LISTS}`,
      LISTS.replace('rev [] = []', 'rev [] = nil'),
      LISTS.replace(':=: xs', ':=: []'),
    ]) {
      await write(text);
      await write(LISTS);
      await shows(guidance);
    }
  });

  it('follow a property and a file that are renamed', async () => {
    const { root, ask, target, steer, write, shows, afterCrash } = await serve();
    const { taken, goals } = (await steer(BEGUN)).progress;
    const guidance = { progress: { taken, goals } };
    target.name = 'law';
    await write(LISTS.replace('prop ', 'law '));
    await shows(guidance);
    await ask('rename', { path: 'Lists.hs', to: (target.path = 'src/Lists.hs') });
    await shows(guidance);
    renameSync(join(root, target.path), join(root, (target.path = 'Moved.hs')));
    target.name = 'prop';
    await write(LISTS);
    await shows(guidance);
    const later = await afterCrash();
    Object.assign(later.target, target);
    await later.shows(guidance);
  });

  it('come back from each discard, also after a crash', async () => {
    const { steer, act, afterCrash } = await serve();
    const first = await steer(BEGUN);
    const second = await steer([['split', 'xs']]);
    expect(await act('discard')).toMatchObject({ kept: null, progress: null, discarded: 1 });
    const later = await afterCrash();
    expect((await later.act('restore')).progress).toEqual(second.progress);
    expect(await later.act('restore')).toEqual({ ...first, discarded: 1 });
  });

  it('keep what a search has found', async () => {
    const { ask, act, gives, afterCrash } = await serve();
    await gives('unknown');
    await ask('stop', { target: null });
    await ask('configure', { budget: 100 });
    await act('take', { goal: '', kind: 'search' });
    await gives('proved');
    await (await afterCrash()).gives('proved');
  });
});

describe('a proof finished by hand', () => {
  it('needs no library to outlast a crash, an edit and its undoing, or the renaming of a variable', async () => {
    const { steer, gives, afterCrash } = await serve();
    await steer([...BEGUN, ['induct', 'ys']]);
    await gives('proved');
    const later = await afterCrash();
    await later.gives('proved');
    await later.write(LISTS.replace(':=: xs', ':=: rev (rev (rev (rev xs)))'));
    await later.gives('unknown');
    await later.write(OTHER_VARIABLE);
    await later.gives('proved');
  });

  it('proves nothing of other definitions', async () => {
    const { steer, write, shows, ask } = await serve();
    await steer([...BEGUN, ['induct', 'ys']]);
    await write(LISTS.replace('rev xs ++ [x]', 'rev xs ++ [x, x]'));
    await eventually(async () => {
      const [{ pending, verdict }] = (await ask('snapshot')).files[0].properties;
      expect([pending, verdict.status]).toEqual([false, expect.stringMatching(/unknown|refuted/)]);
    });
    await shows({ kept: 3 });
  });
});

describe('a file of steps', () => {
  async function rewritten(change) {
    const { root, dataFolder, workbench, steer } = await serve();
    await steer(BEGUN);
    await workbench.close();
    const file = join(dataFolder, 'steps', readdirSync(join(dataFolder, 'steps'))[0]);
    const text = change(readFileSync(file, 'utf8'));
    writeFileSync(file, text);
    return { file, text, ...(await serve(root, dataFolder)) };
  }

  it.each([
    ['cut short', (text) => text.slice(0, 40), '.damaged', /damaged/],
    ['of another shape', (text) => text.replace('"induct"', '"believe"'), '.damaged', /damaged/],
    ['from a newer Zeno', (text) => text.replace('"version": 1', '"version": 2'), '', /newer Zeno/],
  ])('that is %s is reported, and not written over', async (_, change, suffix, notice) => {
    const { file, text, ask, steer } = await rewritten(change);
    expect(await steer([['split', 'xs']])).toMatchObject({ kept: 1, discarded: 0 });
    expect((await ask('snapshot')).notice).toMatch(notice);
    expect(readFileSync(file + suffix, 'utf8')).toBe(text);
  });

  it('is not believed', async () => {
    const forged = { steps: [{ goal: '', kind: 'search', found: '{}' }], certificate: '{}' };
    const { shows, gives } = await rewritten((text) => JSON.stringify({ ...JSON.parse(text), ...forged }));
    await shows({ progress: { taken: [], skipped: [{ reason: expect.stringMatching(/no proof/) }] } });
    await gives('unknown');
  });

  it('that cannot be written is reported, and its steps last while Zeno does', async () => {
    const { root, ask, workbench, steer, shows } = await serve(undefined, folderWith({ steps: '' }));
    const guidance = await steer(BEGUN);
    expect((await ask('snapshot')).notice).toMatch(/last until Zeno ends/);
    await ask('closeFolder');
    await workbench.openFolder(root);
    await shows(guidance);
  });
});
