/** Alters real certificates a little. Whatever is then accepted must still pass every test. */
import { expect, it } from 'vitest';
import { Refuter } from './evaluate/counterexample.ts';
import { seeded } from './evaluate/inputs.ts';
import { Tester } from './evaluate/tester.ts';
import { readDevelopment } from './export/development.ts';
import { checkCertificate } from './index.ts';
import { BASICS, outcomeOf } from './testing.ts';
import { type Theorem, Theory } from './trusted/kernel/index.ts';
import { openUp } from './trusted/logic/conjecture.ts';
import { implies } from './trusted/logic/formulas.ts';
import { typeVariablesOf } from './trusted/logic/substitution.ts';
import { INTEGER } from './trusted/logic/types.ts';
import { play } from './trusted/transcript.ts';

const SOURCES = [
  `${BASICS}prop n m = prove (n + m :=: m + n)`,
  `${BASICS}prop xs ys = prove (len (xs ++ ys) :=: len xs + len ys)`,
  `${BASICS}prop n = proveBool (n <= S n)`,
  'total :: Integer -> Integer\ntotal n = if n <= 0 then 0 else 2 + total (n - 1)\nprop n = total n >= n',
];
const MUTANTS_OF_EACH = 400;
const TESTS = 200;
const JUNK = [null, true, -1, 0.5, 1e9, '', '0', 'length', '__proto__', [], [null], {}, { length: 2 }];

const random = seeded(11);
const oneOf = <T>(all: readonly T[]): T => all[random(all.length)];

/** Each container in some JSON, with each of its keys. */
function slotsOf(data) {
  if (typeof data !== 'object' || data === null) return [];
  return Object.keys(data).flatMap((key) => [[data, key], ...slotsOf(data[key])]);
}

/** Most keep the shape, and so reach the kernel. A changed row changes a term wherever it is used. */
const MUTATIONS = [
  function renameRow(rows) {
    const row = oneOf(rows.filter(([tag]) => tag === 'c' || tag === 'n' || tag === 'v'));
    const alike = rows.filter((other) => other[0] === row[0] && other[2] === row[2]);
    row[1] = row[0] === 'n' ? String(random(4)) : oneOf(alike)[1];
  },
  function borrowValue(_, body) {
    const slots = slotsOf(body);
    const [holder, key] = oneOf(slots);
    const [other] = oneOf(slots.filter(([, each]) => each === key));
    holder[key] = structuredClone(other[key]);
  },
  function swapArguments(rows) {
    const row = oneOf(rows.filter((each) => each[0] === '@' && each.length > 4));
    row.push(...row.splice(3).reverse());
  },
  function restate(rows, { claim }) {
    const changed = (index: number): number => {
      const row = [...rows[index]];
      const [tag, , type] = row;
      if (tag !== '@' && tag !== 'l')
        return rows.indexOf(oneOf(rows.filter((other) => /[bcn]/.test(other[0]) && other[2] === type)));
      const position = 3 + random(row.length - 3);
      row[position] = changed(row[position]);
      return rows.push(row) - 1;
    };
    const { statement } = claim.moves[claim.goals[0]];
    statement.$ = changed(statement.$);
  },
  function putJunk(rows, body) {
    const [holder, key] = oneOf(slotsOf(random(4) === 0 ? rows : body));
    holder[key] = oneOf(JUNK);
  },
  function drop(_, body) {
    const [holder, key] = oneOf(slotsOf(body));
    if (Array.isArray(holder)) holder.splice(Number(key), 1);
    else delete holder[key];
  },
];

function mutantOf(certificate: string) {
  const [heading, ...lines] = certificate.trimEnd().split('\n');
  const [rows, body] = lines.map((line) => JSON.parse(line));
  oneOf(MUTATIONS)(rows, body);
  return [heading, JSON.stringify(rows), JSON.stringify(body)].join('\n');
}

function isFalseOnATest(certificate: string) {
  const { moves, goals } = readDevelopment(certificate).claim;
  const theory = new Theory();
  const made: (Theorem | undefined)[] = [];
  for (const move of moves) made.push(play(theory, move, made));
  const { statement } = made[goals[0]] as Theorem;
  const { variables, premises, conclusion } = openUp(statement);
  const types = new Map(typeVariablesOf(statement).map((param) => [param, INTEGER]));
  const tester = new Tester(theory.symbols, types, () => undefined, []);
  return (
    new Refuter(theory, tester, variables, implies(premises, conclusion)).search(TESTS, () => false) !==
    undefined
  );
}

it.each(SOURCES.map((source) => [source.split('\n').at(-1), source]))(
  'accepts no false mutant of %s',
  (_, source) => {
    const certificate = outcomeOf(source, { develop: true }).development as string;
    const claimOf = (check) => JSON.stringify([check.theorems, check.premises, check.meanings]);
    const original = claimOf(checkCertificate(certificate));
    const results = Array.from({ length: MUTANTS_OF_EACH }, () => mutantOf(certificate)).map((text) => ({
      text,
      check: checkCertificate(text),
    }));
    const changed = results.filter(({ check }) => check.status === 'accepted' && claimOf(check) !== original);
    expect(changed.filter(({ text }) => isFalseOnATest(text))).toEqual([]);

    // The test has teeth only if many mutants get as far as the kernel.
    expect(results.filter(({ check }) => check.status === 'rejected').length).toBeGreaterThan(
      MUTANTS_OF_EACH / 4,
    );
  },
);
