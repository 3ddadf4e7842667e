/** Damages real derivations and their statements at random. Whatever the kernel still accepts must be true. */
import { expect, it } from 'vitest';
import { seeded } from './evaluate/inputs.ts';
import { readHaskell } from './front-ends/haskell.ts';
import { replaceIn } from './search/occurrences.ts';
import { Strategy } from './search/strategy.ts';
import { attemptAt, BASICS } from './testing.ts';
import { openUp } from './trusted/logic/conjecture.ts';
import { forall } from './trusted/logic/formulas.ts';
import { isInterned, subterms } from './trusted/logic/terms.ts';
import { Rejection } from './trusted/logic/types.ts';

const TOTAL = 'total :: P.Integer -> P.Integer\ntotal n = if n P.<= 0 then 0 else n P.+ total (n P.- 1)\n';
const ROUNDS = 1500;
const isTerm = (value) => 'loose' in value && isInterned(value);

function prove(property) {
  const read = (path) =>
    path === 'Test.hs' ? `import qualified Prelude as P${BASICS}${TOTAL}${property}` : undefined;
  const program = readHaskell('Test.hs', { read, includeDirs: [] });
  const statement = program.properties[0].translate();
  const { context } = attemptAt(program, statement);
  const goal = { variables: statement.variables, premises: [], conclusion: statement.formula };
  const strategy = new Strategy(context, [goal]);
  const found = () => context.lemmas.get(forall(statement.variables, statement.formula));
  while (!found() && !strategy.stuck) strategy.advance(goal);
  const lemma = found();
  expect(lemma.theorem.statement).toBe(forall(statement.variables, statement.formula));
  return { context, lemmas: [...context.lemmas.support(lemma.proof), lemma] };
}

/** A copy of a derivation in which `change` has had the chance to replace each part. */
function rebuild(value, change) {
  const changed = change(value);
  if (changed !== value || typeof value !== 'object' || 'id' in value) return changed;
  if (Array.isArray(value)) return value.map((part) => rebuild(part, change));
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, rebuild(part, change)]));
}

function partsOf(value) {
  const parts = [];
  rebuild(value, (part) => (parts.push(part), part));
  return parts;
}

/** Parts that can stand in for each other without making the derivation malformed. */
function kindOf(part) {
  if (typeof part !== 'object') return typeof part;
  if (Array.isArray(part)) return 'list';
  if ('id' in part) return isTerm(part) ? `term ${part.type.id}` : 'type';
  if ('rule' in part) return 'derivation';
  if ('as' in part) return 'constraints';
  if (/^(given|sum|product|square)$/.test(part.kind)) return 'bound';
  if (/^(absurd|cases)$/.test(part.kind)) return 'refutation';
  return (
    ['fact', 'fields', 'components'].find((key) => key in part) ??
    (/^(argument|compute|ring|swap|known|body|function)$/.test(part.kind) || 'instance' in part
      ? 'step'
      : 'source')
  );
}

it.each([
  'p xs = prove (rev (rev xs) :=: xs)',
  'p n m = prove (n * m :=: m * n)',
  'p xs = proveBool (sorted (sort xs))',
  'p n = givenBool (n P.>= 0) $ prove (2 P.* total n :=: n P.* (n P.+ 1))',
  'p n m = givenBool (P.mod n 2 P.< P.mod m 2) $ proveBool (P.mod (n P.+ m) 2 P.== (1 :: P.Integer))',
  'p xs ys zs = given (xs ++ ys :=: xs ++ zs) $ prove (ys :=: zs)',
  'p xs = prove (map (\\x -> rev [S x]) xs :=: map (\\x -> [S x + Z]) xs)',
])(
  'no damage to the proofs of %s gives a false theorem',
  (property) => {
    const { context, lemmas } = prove(property);
    const theorems = [
      ...lemmas.map(({ theorem }) => theorem),
      ...lemmas.flatMap(({ proof }) => context.lemmas.cited(proof)),
    ];
    const random = seeded(7);
    const pick = (options) => options[random(options.length)];
    const parts = lemmas.flatMap(({ proof }) => partsOf(proof));
    const terms = [
      ...new Set(
        parts.filter((part) => kindOf(part).startsWith('term')).flatMap((term) => [...subterms(term)]),
      ),
    ];
    const standIns = Map.groupBy([...parts, ...terms.filter(({ loose }) => loose === 0)], kindOf);

    function damage(proof) {
      let countdown = random(partsOf(proof).length);
      return rebuild(proof, (part) => {
        if (countdown-- !== 0 || typeof part === 'string') return part;
        if (Array.isArray(part) && random(8) === 0) return new Array(part.length);
        if (Array.isArray(part))
          return random(2) ? part.toSpliced(random(part.length + 1), 1) : part.toReversed();
        return typeof part === 'boolean' ? !part : pick(standIns.get(kindOf(part)));
      });
    }

    const tally = { falseClaims: 0, rejected: 0, accepted: 0 };
    for (let round = 0; round < ROUNDS; round++) {
      let { proof } = pick(lemmas);
      let statement = lemmas.find((lemma) => lemma.proof === proof).theorem.statement;
      if (random(4) > 0) {
        // Change the statement, and the proof to match wherever it names the same term.
        const variables = [];
        for (let step = proof; step.rule === 'fix'; step = step.next) variables.push(step.variable);
        const body = context.theory
          .rules([])
          .instance({ fact: { kind: 'hypothesis', formula: statement }, terms: variables }, [statement], []);
        const old = pick([...subterms(body)].filter(({ loose }) => loose === 0));
        const other = pick(
          (standIns.get(kindOf(old)) ?? [old])
            .filter((term) => term.variables.every((v) => variables.includes(v)))
            .concat(old),
        );
        const nth = random(2);
        statement = forall(variables, replaceIn([body], old, other, (occurrence) => occurrence >= nth)[0]);
        if (random(2))
          proof = rebuild(proof, (part) =>
            kindOf(part).startsWith('term') && part.kind !== 'variable'
              ? replaceIn([part], old, other)[0]
              : part,
          );
      }
      for (let count = random(3); count > 0; count--) proof = damage(proof);

      const { premises, conclusion } = openUp(statement);
      const isFalse = context.tester.test(premises, conclusion) === 'false';
      if (isFalse) tally.falseClaims++;
      try {
        context.theory.prove(statement, proof, theorems);
      } catch (error) {
        // A hole in an array may stop the kernel before it has a reason to give.
        if (!(error instanceof Rejection || error instanceof TypeError)) throw error;
        tally.rejected++;
        continue;
      }
      tally.accepted++;
      expect(isFalse, `round ${round}`).toBe(false);
    }
    // The test has teeth only if it offers many false claims, and if some damage gets through.
    expect(tally.falseClaims).toBeGreaterThan(ROUNDS / 20);
    expect(tally.accepted).toBeGreaterThan(ROUNDS / 20);
    expect(tally.rejected).toBeGreaterThan(ROUNDS / 4);
  },
  60_000,
);
