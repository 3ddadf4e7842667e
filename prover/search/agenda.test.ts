import { describe, expect, it } from 'vitest';
import { Agenda } from './agenda.ts';

/** Jobs with one-letter names, each of which is over after `turns` turns of `stride` steps. */
function agendaOf(jobs) {
  const agenda = new Agenda();
  const taken: string[] = [];
  function add(name: string, { start = 0, share = 1, stride = 10, turns = 3, onTurn = () => {} } = {}) {
    const job = {
      start,
      share,
      steps: 0,
      isOver: turns === 0,
      takeTurn() {
        taken.push(name);
        job.steps += stride;
        job.isOver = --turns === 0;
        onTurn();
      },
    };
    agenda.add(job);
  }
  for (const name of Object.keys(jobs)) add(name, jobs[name]);
  return { agenda, taken, add };
}

function orderOf(jobs) {
  const { agenda, taken } = agendaOf(jobs);
  agenda.runUntil(() => false);
  return taken.join('');
}

describe('the next turn goes to', () => {
  it('the oldest of jobs that are level', () => {
    expect(orderOf({ b: {}, a: {}, c: {} })).toBe('bacbacbac');
  });

  it('the job that has taken the fewest steps, however many turns that took', () => {
    expect(orderOf({ a: { stride: 30 }, b: { turns: 7 } })).toBe('abbbabbbab');
  });

  it('a job with twice the share twice as often', () => {
    expect(orderOf({ a: {}, b: { share: 2, turns: 6 } })).toBe('abbabbabb');
    expect(orderOf({ a: { share: 0.5 }, b: { turns: 6 } })).toBe('abbabbabb');
  });

  it('a job with a late start only once the others have come so far', () => {
    expect(orderOf({ a: { start: 25 }, b: { turns: 6 } })).toBe('bbbababab');
  });

  it('a job with a late start no sooner for a large share', () => {
    expect(orderOf({ a: { start: 25, share: 10 }, b: { turns: 5 } })).toBe('bbbaaabb');
  });

  it('a job with a late start at once, if no other is left', () => {
    expect(orderOf({ a: { start: 1e9 }, b: { turns: 1 } })).toBe('baaa');
  });

  it('no job that is over', () => {
    expect(orderOf({ a: { turns: 0 }, b: { turns: 1 }, c: {} })).toBe('bccc');
  });

  it('a job that was added during a turn, from then on', () => {
    const { agenda, taken, add } = agendaOf({
      a: { turns: 4, onTurn: () => taken.length === 2 && add('b') },
    });
    agenda.runUntil(() => false);
    expect(taken.join('')).toBe('aababab');
  });
});

describe('an agenda', () => {
  const MIXED = {
    a: { stride: 7, turns: 9 },
    b: { start: 20, share: 3, stride: 11, turns: 8 },
    c: { start: 5, share: 0.5, stride: 4, turns: 6 },
  };

  it('counts the steps of all its jobs, those that are over included', () => {
    const { agenda } = agendaOf(MIXED);
    expect([agenda.steps, agenda.hasWork]).toEqual([0, true]);
    agenda.runUntil(() => false);
    expect([agenda.steps, agenda.hasWork]).toEqual([7 * 9 + 11 * 8 + 4 * 6, false]);
  });

  it('gives no turn once its caller is done', () => {
    const { agenda, taken } = agendaOf({ a: {}, b: {} });
    agenda.runUntil(() => true);
    expect(taken).toEqual([]);
    agenda.runUntil(() => agenda.steps >= 25);
    expect([taken.join(''), agenda.hasWork]).toEqual(['aba', true]);
  });

  it.each([1, 13, 60])('keeps its order when it is paused every %i steps', (steps) => {
    const { agenda, taken } = agendaOf(MIXED);
    let runs = 0;
    for (; agenda.hasWork; runs++) {
      const end = agenda.steps + steps;
      agenda.runUntil(() => agenda.steps >= end);
    }
    expect(runs).toBeGreaterThan(2);
    expect(taken.join('')).toBe(orderOf(MIXED));
  });
});
