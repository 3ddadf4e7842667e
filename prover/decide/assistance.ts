/** Attempts at a goal with borrowed lemmas, and at the file's other properties so as to have lemmas to borrow. */
import type { Property } from '../languages/translation.ts';
import type { Proofs } from '../library/certificate.ts';
import type { Assumption } from '../report.ts';
import { Rejection } from '../trusted/logic/types.ts';
import { closure, Unsupported } from '../trusted/statement.ts';
import { attempt, type Found, type Target } from './attempt.ts';
import { claimRung, type Limits } from './claims.ts';
import type { Build } from './ladder.ts';
import { Recollection } from './recollection.ts';
import { type Failure, type Sibling, type Siblings, UNTRIED } from './siblings.ts';

/** The search alone has so many steps before anything else is tried. */
const FIRST_TURN = 10_000;
/** The attempts get a quarter as many steps as the search alone, and after so many of its steps, twice as many. */
const HEAD_START = 150_000;
/** Each attempt begins afresh, with the first of these limits that has not failed. */
const LIMITS = [5_000, 20_000, 80_000, 320_000, 1_280_000];
/** The library's laws help soon or not at all. */
const LEVELS_FOR_LAWS = 3;
/** With a proof that assumes something, the search alone gets this, and the steps that it has had, to do without. */
const PATIENCE = 60_000;

/** An attempt with the limit `LIMITS[n]` has the rank `start + n * slope`, and the lowest rank goes first. */
const RANKS = {
  alone: { start: 0, slope: 1 },
  goal: { start: 0.1, slope: 1 },
  helped: { start: 0.2, slope: 1.5 },
};
/** Added for a property that mentions what the goal does not reach, so that only its lemmas can serve. */
const DISTANT = 1.3;
/** Added for one that the user's own proof names. */
const CITED = -1;

export interface Goal extends Target {
  readonly property: Property;
  /** The steps that all attempts together may take, other than those with the library's lemmas. */
  readonly limit: number;
  /** The library's lemmas about what it reaches. */
  readonly stored: () => Proofs;
}

interface Turn {
  readonly rank: number;
  readonly limit: number;
  readonly take: () => void;
}

export class Assistance {
  found: Found | undefined;
  #steps = 0;
  readonly #recollection: Recollection;
  readonly #siblings: Siblings;
  readonly #goal: Goal;
  readonly #limits: Limits;
  #related: readonly { readonly sibling: Sibling; readonly handicap: number }[] | undefined;
  #failure = UNTRIED;
  /** Distant properties seldom help, and wait until the search alone has had its head start. */
  #looksFar = false;
  /** Null if there is nothing left to try, and undefined if that has to be worked out. */
  #next: Turn | null | undefined;
  /** The count of steps at which the search alone gives way to the proof that was found. */
  #givesWayAt: number | undefined;

  constructor(siblings: Siblings, goal: Goal, limits: Limits) {
    this.#siblings = siblings;
    this.#goal = goal;
    this.#limits = limits;
    const lemmas = (): Proofs => {
      const [stored, self] = [goal.stored(), siblings.of(goal.property)];
      return stored.length > 0 && self ? [...self.laws, ...self.lemmas, ...stored] : stored;
    };
    this.#recollection = new Recollection(goal, lemmas, limits.outOfTime);
  }

  get steps(): number {
    return this.#steps + this.#recollection.steps;
  }

  /** Takes the turns that are due when the search alone has taken so many steps, and says whether it may stop. */
  succeedsBeside(alone: number): boolean {
    this.#recollect(alone);
    if (alone >= HEAD_START) this.#lookFar();
    const allowance = Math.min(alone, HEAD_START) / 4 + 2 * Math.max(0, alone - HEAD_START);
    if (alone >= FIRST_TURN) this.#takeWhile((limit) => this.#steps + limit / 2 <= allowance);
    if (!this.found) return false;
    const isGranted = ({ text }: Assumption): boolean =>
      this.#goal.granted.some((each) => each.text === text);
    this.#givesWayAt ??= this.found.concessions.every(isGranted) ? alone : 2 * alone + PATIENCE;
    return alone >= this.#givesWayAt;
  }

  /** Takes the turns that are left. Before each, `isPointless` is told the steps that have come due, and may end them. */
  finish(isPointless: (steps: number) => boolean): void {
    this.#recollect(Infinity);
    this.#lookFar();
    let paid = this.#steps;
    this.#takeWhile((limit) => {
      const due = Math.max(0, this.#steps + limit / 2 - paid);
      paid += due;
      return !isPointless(due);
    });
  }

  #recollect(alone: number): void {
    if (!this.found) this.#recollection.advance(alone);
    this.found ??= this.#recollection.found;
  }

  #lookFar(): void {
    if (!this.#looksFar) [this.#looksFar, this.#next] = [true, undefined];
  }

  #takeWhile(mayTake: (limit: number) => boolean): void {
    while (!this.found && !this.#limits.outOfTime()) {
      if (this.#next === undefined) this.#next = this.#choose();
      const turn = this.#next;
      if (
        !turn ||
        this.#limits.outOfTime() ||
        this.#steps + turn.limit > this.#goal.limit ||
        !mayTake(turn.limit)
      )
        return;
      this.#next = undefined;
      turn.take();
    }
  }

  #choose(): Turn | null {
    const self = this.#siblings.of(this.#goal.property);
    if (!self) return null;
    this.#related ??= this.#siblings.relatedTo(self, this.#limits.outOfTime).map((sibling) => {
      if (self.property.cites?.includes(sibling.property.name)) return { sibling, handicap: CITED };
      const isNear = sibling.readings.some(({ statement }) => self.scope.covers(closure(statement)));
      return { sibling, handicap: isNear ? 0 : DISTANT };
    });
    const turns = [
      ...this.#related.flatMap(({ sibling, handicap }) => this.#turnsOf(sibling, handicap)),
      ...turnAt(helpedLevel(self, this.#failure), RANKS.goal, 0, (limit) => this.#tryGoal(self, limit)),
    ];
    return turns.reduce<Turn | null>((best, turn) => (best && best.rank <= turn.rank ? best : turn), null);
  }

  #turnsOf(sibling: Sibling, handicap: number): readonly Turn[] {
    const { closed, alone, helped } = this.#siblings.progress(sibling.property);
    if (closed || (handicap > 0 && !this.#looksFar)) return [];
    const turns = (kind: 'alone' | 'helped', level: number): readonly Turn[] =>
      turnAt(level, RANKS[kind], handicap, (limit) => this.#trySibling(sibling, kind, limit));
    return [...turns('alone', levelAfter(alone)), ...turns('helped', helpedLevel(sibling, helped))];
  }

  #tryGoal(self: Sibling, limit: number): void {
    const result = this.#attempt(this.#goal, [...self.laws, ...self.lemmas], limit);
    if ('evidence' in result) this.found = result;
    else this.#failure = { ...result, lemmas: self.lemmas.length };
  }

  /** Whatever goes wrong with another property is for its own verdict to tell. */
  #trySibling(sibling: Sibling, kind: 'alone' | 'helped', limit: number): void {
    const { property, readings, lemmas } = sibling;
    const build: Build = (reading) => claimRung(reading, this.#limits);
    const lent = kind === 'helped' ? [...sibling.laws, ...lemmas] : [];
    try {
      const result = this.#attempt({ readings, build, granted: [] }, lent, limit);
      if ('evidence' in result) this.#siblings.proved(property, result.evidence.proofs);
      else if (!this.#limits.outOfTime())
        this.#siblings.progress(property)[kind] = { ...result, lemmas: lemmas.length };
    } catch (error) {
      if (![Unsupported, Rejection, RangeError].some((kind) => error instanceof kind)) throw error;
      this.#siblings.drop(property);
    }
  }

  #attempt(target: Target, lent: Proofs, limit: number): Found | Pick<Failure, 'steps'> {
    const { found, stuck, steps } = attempt(target, lent, limit, this.#limits.outOfTime);
    this.#steps += steps;
    return found ?? { steps: stuck ? Infinity : limit };
  }
}

/** An index of `LIMITS`, or -1 if they have all failed. */
function levelAfter({ steps }: Failure): number {
  return LIMITS.findIndex((limit) => limit > steps);
}

/** With new lemmas, the smallest limit is worth another try. */
function helpedLevel({ lemmas, laws }: Sibling, failure: Failure): number {
  const level = lemmas.length > failure.lemmas ? 0 : levelAfter(failure);
  return lemmas.length > 0 || (laws.length > 0 && level < LEVELS_FOR_LAWS) ? level : -1;
}

function turnAt(
  level: number,
  { start, slope }: typeof RANKS.goal,
  handicap: number,
  take: (limit: number) => void,
): readonly Turn[] {
  if (level < 0) return [];
  const limit = LIMITS[level];
  return [{ rank: start + level * slope + handicap, limit, take: () => take(limit) }];
}
