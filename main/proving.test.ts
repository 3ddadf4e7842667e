import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it, onTestFinished } from 'vitest';
import { forkProver } from '../app/provers/node.ts';
import { announcedIn, eventually, isRunning, startStandIn } from '../app/provers/testing/start.ts';
import { Cancelled, Pool } from './pool/pool.ts';
import { Proving } from './proving.ts';
import { folderWith } from './testing/folders.ts';

const calm = { rank: () => 0, signal: new AbortController().signal };

async function setUp(text, { jobs = 1, budget = 600, start = () => startStandIn(), manner = {} } = {}) {
  const base = folderWith();
  const mark = join(base, 'begun');
  writeFileSync(join(base, 'A.hs'), text.replace('MARK', mark));
  const count = { started: 0 };
  const pool = new Pool(() => (count.started++, start()), jobs);
  onTestFinished(() => pool.close());
  const proving = new Proving(pool, Promise.resolve(null), { budget, check: true, solve: true }, manner);
  const load = () => proving.load({ base, path: 'A.hs', includeDirs: [], unsaved: {}, within: null }, calm);
  const loaded = await load();
  const decide = async (name, scheduling = calm) =>
    (await proving.decide(loaded.revision, name, scheduling)).verdict;
  return { base, mark, pool, proving, count, load, loaded, decide };
}

describe('a prover that fails costs one property', () => {
  it.each([
    ['hang', /budget ran out.*stopped/, { budget: 0.1 }],
    ['ignore', /budget ran out.*stopped/, { budget: 0.1 }],
    ['die', /the prover died/, {}],
    ['then die', /the prover died.*; it sticks$/, {}],
    ['devour', /ran out of memory/, { start: () => startStandIn(['--max-old-space-size=64']) }],
    ['overflow', /ran out of stack/, {}],
    ['throw', /^an internal error in the prover: scripted$/, {}],
  ])('%s', async (behaviour, reason, options) => {
    const { decide } = await setUp(`a = proved\nb = ${behaviour}\nc = refuted`, options);
    const [a, b, c] = await Promise.all(['a', 'b', 'c'].map((name) => decide(name)));
    expect([a.status, b.status, c.status]).toEqual(['proved', 'unknown', 'refuted']);
    expect(b.reason).toMatch(reason);
  });
});

it('reports a death while loading as an error in that file', async () => {
  const { loaded } = await setUp('die');
  expect(loaded.diagnostics).toMatchObject([{ severity: 'error', file: 'A.hs' }]);
});

it.each([
  ['exits at once', () => forkProver('no-such-prover.js')],
  ['cannot be spawned', () => JSON.parse('')],
])('gives up on a prover that %s', async (_, start) => {
  const { loaded, count } = await setUp('a = proved', { start, jobs: 4 });
  expect(loaded.diagnostics[0].message).toMatch(/cannot load this file: the prover/);
  expect(count.started).toBe(1);
});

describe('the budget is processor time', () => {
  it('so a prover that is kept from running neither runs out of it nor is killed', async () => {
    const { decide, count } = await setUp('a = doze 1600', { budget: 0.3 });
    expect([(await decide('a')).status, count.started]).toEqual(['proved', 1]);
  });

  it.skipIf(process.platform === 'win32')('so a search goes on after it was suspended', async () => {
    const { decide, mark, count } = await setUp('a = search MARK', { budget: 0.5 });
    const verdict = decide('a');
    const pid = await announcedIn(mark);
    process.kill(pid, 'SIGSTOP');
    await sleep(2000);
    process.kill(pid, 'SIGCONT');
    expect([(await verdict).reason, count.started]).toEqual(['the budget ran out', 1]);
  });
});

it('keeps a prover that stops by itself when its budget runs out', async () => {
  const { decide, count } = await setUp('a = search\nb = proved', { budget: 0.05 });
  expect((await decide('a')).reason).toBe('the budget ran out');
  expect((await decide('b')).status).toBe('proved');
  expect(count.started).toBe(1);
});

it('gives provers a stack several times the usual', async () => {
  const { decide } = await setUp('a = deep 40000');
  expect((await decide('a')).status).toBe('proved');
});

it('starts no more provers than there is work for', async () => {
  const { decide, count } = await setUp('a = proved', { jobs: 8 });
  await decide('a');
  expect(count.started).toBe(1);
});

it('loads a file again only when its text has changed', async () => {
  const { base, load, loaded, decide } = await setUp('a = census');
  expect((await load()).revision.id).toBe(loaded.revision.id);
  expect((await decide('a')).reason).toMatch(/ 1$/);
  writeFileSync(join(base, 'A.hs'), 'b = proved');
  expect((await load()).properties).toMatchObject([{ name: 'b' }]);
});

it('judges the text that was loaded, though the disk changes and the prover is replaced', async () => {
  const { base, decide } = await setUp('a = die\nb = refuted');
  writeFileSync(join(base, 'A.hs'), 'a = die\nb = proved');
  await decide('a');
  expect((await decide('b')).status).toBe('refuted');
});

it('retires a prover between jobs once its heap is large', async () => {
  const start = () => {
    const prover = startStandIn();
    return {
      ...prover,
      onMessage: (hear) => prover.onMessage((reply) => hear({ ...reply, heapBytes: 2 ** 30 })),
    };
  };
  const { decide } = await setUp('a = census', { start });
  const [first, second] = [await decide('a'), await decide('a')].map(({ reason }) => parseInt(reason));
  expect(second).not.toBe(first);
  await eventually(() => expect(isRunning(first)).toBe(false));
});

it('cancels running and waiting work, and goes on with the rest', async () => {
  const { decide, mark } = await setUp('a = hang MARK\nb = proved');
  const outdated = new AbortController();
  const jobs = ['a', 'b'].map((name) =>
    decide(name, { ...calm, signal: outdated.signal }).catch((error) => error),
  );
  const pid = await announcedIn(mark);
  outdated.abort();
  for (const job of jobs) expect(await job).toBeInstanceOf(Cancelled);
  expect((await decide('b')).status).toBe('proved');
  await eventually(() => expect(isRunning(pid)).toBe(false));
});

it('ends a cancelled search without the loss of its prover', async () => {
  const { decide, mark } = await setUp('a = search MARK\nb = census');
  const outdated = new AbortController();
  const search = decide('a', { ...calm, signal: outdated.signal }).catch((error) => error);
  const pid = await announcedIn(mark);
  outdated.abort();
  expect(await search).toBeInstanceOf(Cancelled);
  expect(parseInt((await decide('b')).reason)).toBe(pid);
});

it('lets awaited work overtake a long search, and leaves no process when closed', async () => {
  const { decide, mark, pool } = await setUp('a = search MARK\nb = proved');
  const background = decide('a').catch((error) => error);
  const pid = await announcedIn(mark);
  expect((await decide('b', { ...calm, rank: () => -1 })).status).toBe('proved');
  expect(isRunning(pid)).toBe(true);
  await pool.close();
  expect(await background).toBeInstanceOf(Cancelled);
  expect(isRunning(pid)).toBe(false);
});

describe('following edits', () => {
  /** Decides `before`, and gives for each property of `after` how it came by its verdict. */
  async function afterEdit(before, after) {
    const { base, proving, load, loaded } = await setUp(before, { manner: { followsEdits: true } });
    const all = ({ revision, properties }) =>
      Promise.all(properties.map(({ name }) => proving.decide(revision, name, calm)));
    const earlier = await all(loaded);
    writeFileSync(join(base, 'A.hs'), after);
    return (await all(await load())).map(({ verdict }) =>
      earlier.some((each) => each.verdict === verdict) ? 'kept' : verdict.cached ? 'checked' : verdict.status,
    );
  }

  it.each([
    ['decides only what has changed', 'a = proved\nb = proved', 'a = proved\nb = refuted', 'kept refuted'],
    ['checks the proof of what has only moved', 'a = proved', '\na = proved', 'checked'],
    ['keeps an open property open', 'a = census\nb = proved', 'a = census\nb = proved\n', 'kept kept'],
    ['tries it again beside a new one', 'a = census', 'a = census\nb = proved', 'unknown proved'],
    ['lends a kept proof to a new property', 'a = proved', 'a = proved\nb = needs a', 'kept proved'],
    ['tries again when nothing was edited', 'a = refuted', 'a = refuted', 'refuted'],
  ])('%s', async (_, before, after, expected) => {
    expect((await afterEdit(before, after)).join(' ')).toBe(expected);
  });
});

it('gives easy properties their turn before a hard one has its budget', async () => {
  const { decide } = await setUp('a = long\nb = proved');
  const hard = decide('a').catch(() => 'called off');
  expect(await Promise.race([hard, decide('b')])).toMatchObject({ status: 'proved' });
});

describe('a lemma', () => {
  const statuses = async (decide, ...names) =>
    (await Promise.all(names.map((name) => decide(name)))).map(({ status }) => status);

  it.each([1, 2])('reaches the properties that wait for it, with %i provers', async (jobs) => {
    const { decide } = await setUp('a = needs b\nb = needs c\nc = dawdle 50', { jobs });
    expect(await statuses(decide, 'a', 'b', 'c')).toEqual(['proved', 'proved', 'proved']);
  });

  it('is proved for the sake of a property, though nobody has asked for it', async () => {
    const { decide } = await setUp('a = needs b\nb = proved');
    expect(await statuses(decide, 'a')).toEqual(['proved']);
  });

  it.each([
    ['is false', 'b = refuted', 'refuted'],
    ['kills its prover', 'b = die', 'unknown'],
    ['needs the property itself', 'b = needs a', 'unknown'],
  ])('is not waited for if it %s', async (_, lemma, status) => {
    const { decide } = await setUp(`a = needs b\n${lemma}`);
    expect(await statuses(decide, 'a', 'b')).toEqual(['unknown', status]);
  });

  it('that takes long does not keep a failure from being shown, or a wait from being called off', async () => {
    const { proving, loaded, decide } = await setUp('a = needs b\nb = search');
    const [outdated, interim] = [new AbortController(), []];
    const waiting = proving.decide(
      loaded.revision,
      'a',
      { ...calm, signal: outdated.signal },
      { interim: (each) => interim.push(each) },
    );
    decide('b').catch(() => undefined);
    await eventually(() => expect(interim).toMatchObject([{ verdict: { reason: 'the search was stuck' } }]));
    outdated.abort();
    await expect(waiting).rejects.toBeInstanceOf(Cancelled);
  });
});
