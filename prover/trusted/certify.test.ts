/** Evidence from the search is altered, or offered for something else. The last word must be the program's. */
import { describe, expect, it } from 'vitest';
import { readProgram } from '../front-ends/index.ts';
import { formulationsOf } from '../search/formulations.ts';
import { ModuleTheory } from '../search/module-theory.ts';
import { attemptAt } from '../testing.ts';
import { certify } from './certify.ts';
import { congruenceOf, Theory } from './kernel/index.ts';
import { assume, at, COMPUTE, fix, int, rewrite, TRIVIAL, using } from './kernel/testing.ts';
import { FALSE, operation, TRUE } from './logic/formulas.ts';
import { apply, argsOf, lambda, variable } from './logic/terms.ts';
import { INTEGER, Rejection } from './logic/types.ts';
import { closure } from './statement.ts';
import { play } from './transcript.ts';

const AS_WRITTEN = { atInstance: false, unbounded: [], restrictions: [] };

const STEPS = 500_000;
const never = () => false;

const NUMBERS = `
data N = Z | S N deriving Eq
plus Z m = m
plus (S n) m = S (plus n m)
before (S n) = n
`;

/** The program, and the statement of each of its properties. */
function read(source: string, path = 'Test.hs') {
  const program = readProgram(path, {
    read: (each) => (each === path ? source : undefined),
    includeDirs: [],
  });
  return [program, ...program.properties.map((each) => each.translate())];
}

function evidenceOf(attempt, withTermination = false) {
  expect(attempt.prove(STEPS, never)).toBe(true);
  return attempt.evidence(withTermination);
}

const proofOf = (program, statement, formulation?) => evidenceOf(attemptAt(program, statement, formulation));

function safetyOf(program, statement) {
  const { formulation, admitted } = attemptAt(program, statement);
  return evidenceOf(
    new ModuleTheory(program).safetyAttempt(formulation, admitted, { outOfTime: never }),
    true,
  );
}

const withTranscript = (part, changes) => ({ ...part, transcript: { ...part.transcript, ...changes } });

/** A part whose goal is the last of its moves, which follow those of `part`. */
function extended(part, ...more) {
  const moves = [...part.transcript.moves, ...more];
  return withTranscript(part, { moves, goals: [moves.length - 1] });
}

const assuming = (formula, kind = 'axiom', text = '') => ({
  kind: 'assume',
  assumed: { formula, kind, text },
});
const rejection = (reason: string) => new Rejection(reason);
const PROVED = { status: 'proved', assumptions: [], crashes: [] };

describe('a proof', () => {
  const [program, unit, successor, wrong] = read(`${NUMBERS}
prop_unit n = plus n Z == n
prop_successor n = plus n (S Z) == S n
prop_wrong n = plus n n == n`);
  const claim = proofOf(program, unit);

  it('is accepted as the search has made it', () => {
    expect(certify(program, unit, { claim })).toEqual(PROVED);
  });

  it('is rejected for another statement, true or false', () => {
    for (const other of [successor, wrong])
      expect(() => certify(program, other, { claim })).toThrow(rejection('it proves something else'));
  });

  it('is rejected with no goal, or with a declaration for its goal', () => {
    const withGoals = (goals) => () => certify(program, unit, { claim: withTranscript(claim, { goals }) });
    expect(withGoals([])).toThrow(rejection('it proves something else'));
    expect(withGoals([0])).toThrow(rejection('what it claims is no theorem'));
  });

  it('is rejected at an instance that the statement does not have', () => {
    const special = { ...claim, interpretation: { ...AS_WRITTEN, atInstance: true } };
    expect(() => certify(program, unit, { claim: special })).toThrow(
      rejection('the statement has no instance'),
    );
  });

  it('is rejected under laws that the statement does not have', () => {
    const special = { ...claim, interpretation: { ...AS_WRITTEN, withLaws: true } };
    expect(() => certify(program, unit, { claim: special })).toThrow(rejection('the statement has no laws'));
  });

  it('from the laws of a class is rejected for a weaker class, and as one without laws', () => {
    const lemmas = ['order', 'preorder'].map((sort) => `lemma "(x :: 'a::${sort}) ≤ x" oops`).join(' ');
    const [theory, order, preorder] = read(`theory T imports Main begin ${lemmas} end`, 'T.thy');
    const lawful = proofOf(
      theory,
      order,
      formulationsOf(theory, order).find(({ withLaws }) => withLaws),
    );
    const elsewhere = rejection('it proves something else');
    expect(certify(theory, order, { claim: lawful })).toEqual(PROVED);
    expect(() => certify(theory, preorder, { claim: lawful })).toThrow(elsewhere);
    expect(() => certify(theory, order, { claim: { ...lawful, interpretation: AS_WRITTEN } })).toThrow(
      elsewhere,
    );
  });

  it('is rejected about generated values if the statement has no generators', () => {
    const special = { ...claim, interpretation: { ...AS_WRITTEN, isGenerated: true } };
    expect(() => certify(program, unit, { claim: special })).toThrow(
      rejection('the statement has no generators'),
    );
  });

  describe('about generated values', () => {
    const sourceWith = (generator: string) =>
      `import Test.QuickCheck\nnewtype T = T [Bool]\ninstance Arbitrary T where arbitrary = T <$> ${generator}\nprop (T bs) = not (null bs) && (head bs || True)`;
    const [own, statement] = read(sourceWith('listOf1 arbitrary'));
    const formulation = formulationsOf(own, statement).find(({ isGenerated }) => isGenerated);
    const generated = proofOf(own, statement, formulation);

    it('is accepted for those', () =>
      expect(certify(own, statement, { claim: generated }).status).toMatch(/proved|conditional/));

    it('is rejected for all values', () => {
      const forAll = { ...generated, interpretation: AS_WRITTEN };
      expect(() => certify(own, statement, { claim: forAll })).toThrow(rejection('it proves something else'));
    });

    it('is rejected for another generator', () => {
      const [other, wider] = read(sourceWith('listOf arbitrary'));
      expect(() => certify(other, wider, { claim: generated })).toThrow(Rejection);
    });
  });

  it('is rejected if it gives a function of the program a definition of its own', () => {
    const sourceWith = (body: string) => `${NUMBERS}same :: N -> N\nsame n = ${body}\nprop n = same n == n`;
    const [[forged, holds], [real, fails]] = ['n', 'S n'].map((body) => read(sourceWith(body)));
    const claim = proofOf(forged, holds);
    expect(closure(fails)).toBe(closure(holds));
    expect(certify(forged, holds, { claim })).toEqual(PROVED);
    expect(() => certify(real, fails, { claim })).toThrow(Rejection);
  });

  it('is rejected if it leaves out a constructor of the program', () => {
    const sourceWith = (constructors: string) =>
      `data T = ${constructors} deriving Eq\nprop t = t == A || t == B`;
    const [[forged, holds], [real, fails]] = ['A | B', 'A | B | C'].map((each) => read(sourceWith(each)));
    const claim = proofOf(forged, holds);
    expect(closure(fails)).toBe(closure(holds));
    expect(() => certify(real, fails, { claim })).toThrow(Rejection);
  });

  it.each(['axiom', 'termination'])('is rejected if it assumes its goal, and calls that %s', (kind) => {
    expect(() => certify(program, wrong, { claim: extended(claim, assuming(closure(wrong), kind)) })).toThrow(
      rejection('it assumes what is no axiom'),
    );
  });

  it('cannot pass its goal off as the termination of a function', () => {
    const { name } = claim.transcript.moves.find(({ kind }) => kind === 'termination');
    const forged = extended(claim, assuming(closure(wrong), 'termination', name));
    expect(() => certify(program, wrong, { claim: forged })).toThrow(rejection('it proves something else'));
  });

  it("is conditional on an axiom that it uses, in the statement's words", () => {
    const formula = closure(wrong);
    const axioms = [{ kind: 'axiom', text: 'doubling does nothing', formula }];
    const forged = extended(claim, assuming(formula, 'no-overflow', 'nothing much'));
    expect(certify(program, { ...wrong, axioms }, { claim: forged })).toEqual({
      status: 'conditional',
      assumptions: [{ kind: 'axiom', text: 'doubling does nothing' }],
      crashes: [],
    });
  });

  it('is conditional on the termination of a function that it never unfolds', () => {
    const [program, same] = read(`${NUMBERS}prop n = plus n n == plus n n`);
    const declarations = claim.transcript.moves.filter(
      ({ kind }) => kind === 'datatypes' || kind === 'functions',
    );
    const proof = fix(same.variables[0], rewrite([COMPUTE]));
    const bare = extended(withTranscript(claim, { moves: declarations }), {
      kind: 'prove',
      statement: closure(same),
      proof,
      uses: [],
    });
    expect(certify(program, same, { claim: bare })).toEqual({
      status: 'conditional',
      assumptions: [{ kind: 'termination', text: 'plus terminates' }],
      crashes: [],
    });
  });

  it('is conditional if it reads Int as unbounded, and rejected if it does not say so', () => {
    const [program, grows] = read('prop n = n < n + (1 :: Int)');
    const exact = formulationsOf(program, grows).find(({ unbounded }) => unbounded.length > 0);
    const claim = proofOf(program, grows, exact);
    expect(certify(program, grows, { claim })).toEqual({
      status: 'conditional',
      assumptions: [{ kind: 'no-overflow', text: 'arithmetic on Int does not overflow' }],
      crashes: [],
    });
    expect(() => certify(program, grows, { claim: { ...claim, interpretation: AS_WRITTEN } })).toThrow(
      Rejection,
    );
  });
});

describe('a congruence rule', () => {
  const [program, statement] = read(`${NUMBERS}
data Rose = Rose [Rose]
each f [] = []
each f (x : xs) = f x : each f xs
copy (Rose ts) = Rose (each copy ts)
children (Rose ts) = ts
prop ts = null (children (copy (Rose ts))) == null ts`);
  const claim = proofOf(program, statement);
  const { moves } = claim.transcript;
  const rule = moves.find(({ kind }) => kind === 'congruence');
  const LEAVES_OUT = rejection('a congruence rule leaves out calls that the program may make');

  it('is accepted if it covers the elements that a function is called on', () => {
    expect(program.origin(rule.name).label).toBe('each');
    expect(certify(program, statement, { claim })).toEqual(PROVED);
  });

  it('is rejected without its theorem', () => {
    const forged = withTranscript(claim, { moves: moves.with(moves.indexOf(rule), { ...rule, uses: [] }) });
    expect(() => certify(program, statement, { claim: forged })).toThrow(
      rejection('a congruence rule has no theorem'),
    );
  });

  it('is rejected if it leaves out a call whose result is ignored, though the kernel accepts it', () => {
    const [program, statement] = read(`${NUMBERS}
force :: (N -> N) -> N
force f = f Z \`seq\` Z
prop f = force f == Z`);
    const claim = proofOf(program, statement);
    const definition = claim.transcript.moves
      .flatMap((move) => (move.kind === 'functions' ? move.group : []))
      .find(({ name }) => program.origin(name).label === 'force');
    const [f] = definition.params;
    const [g, n] = [variable('g', f.type), variable('n', f.type.args[0])];
    const congruence = { position: 0, condition: lambda([n], FALSE) };
    const isZero = (index, term) =>
      at(index, using({ fact: { kind: 'lemma', statement: closure(statement), types: [] }, terms: [term] }));
    const proof = fix(f, fix(g, assume(rewrite([isZero(0, f), isZero(1, g), COMPUTE]))));
    const { goals, moves: before } = claim.transcript;
    const moves = [
      ...before,
      { kind: 'prove', statement: congruenceOf(definition, congruence), proof, uses: goals },
      { kind: 'congruence', name: definition.name, congruence, uses: [before.length] },
    ];
    const [theory, made] = [new Theory(), []];
    expect(() => moves.forEach((move) => made.push(play(theory, move, made)))).not.toThrow();
    expect(() => certify(program, statement, { claim: withTranscript(claim, { moves }) })).toThrow(
      LEAVES_OUT,
    );
  });
});

describe('a property that reaches a partial function', () => {
  const [program, safe, other, crashing] = read(`${NUMBERS}
prop_safe n = before (plus (S Z) n) == n
prop_other n = before (plus (S (S Z)) n) == S n
prop_crashing n = before n == before n`);
  const CONDITIONAL = {
    status: 'conditional',
    assumptions: [{ kind: 'no-crash', text: expect.stringMatching(/^never reached: .*before/) }],
    crashes: [expect.any(String)],
  };
  const [claim, safety] = [proofOf(program, safe), safetyOf(program, safe)];

  it('is proved with a proof of its safety', () => {
    expect(certify(program, safe, { claim, safety })).toEqual(PROVED);
  });

  it('is conditional without one', () => {
    expect(certify(program, safe, { claim })).toEqual(CONDITIONAL);
  });

  it.each([
    ['that of another property', () => safetyOf(program, other)],
    ['one without goals', () => withTranscript(safety, { goals: [] })],
    ['the proof of its claim', () => claim],
  ])('is rejected if the proof of its safety is %s', (_, forged) => {
    const evidence = { claim, safety: forged() };
    expect(() => certify(program, safe, evidence)).toThrow(rejection('it proves something else'));
  });

  it('is rejected if its safety is only assumed', () => {
    const { moves, goals } = safety.transcript;
    const assumed = moves.map((move, i) => (goals.includes(i) ? assuming(move.statement) : move));
    expect(() =>
      certify(program, safe, { claim, safety: withTranscript(safety, { moves: assumed }) }),
    ).toThrow(rejection('it assumes what is no axiom'));
  });

  it('is conditional though its transcript calls the crash harmless', () => {
    const claim = proofOf(program, crashing);
    const moves = claim.transcript.moves.map((move) =>
      move.kind === 'constant' ? { ...move, constant: { ...move.constant, crashes: false } } : move,
    );
    expect(moves).not.toEqual(claim.transcript.moves);
    expect(certify(program, crashing, { claim: withTranscript(claim, { moves }) })).toEqual(CONDITIONAL);
  });
});

describe('an input', () => {
  const [program, small, quotient, calls] = read(`
three :: Integer
three = 3
prop_small n = n < three
prop_quotient n = div n n == (1 :: Integer)
prop_calls = three == undefined`);
  const [three, crash] = argsOf(calls.formula);
  const NOT_FALSE = rejection('the statement is not false on this input');

  it('refutes a statement that is false on it', () => {
    expect(certify(program, small, { input: [int(3)], test: 0 })).toEqual({
      status: 'refuted',
      crash: undefined,
    });
  });

  it('refutes a statement that crashes on it, and names the crash', () => {
    const { status, crash } = certify(program, quotient, { input: [int(0)], test: 0 });
    expect([status, program.origin(crash).label]).toEqual(['refuted', expect.stringContaining('zero')]);
  });

  it('is only a candidate if the statement doubts it', () => {
    const doubted = { ...small, doubt: ([n]) => (n === int(4) ? 'it is never generated' : undefined) };
    const on = (n: number) => certify(program, doubted, { input: [int(n)], test: 0 });
    expect(on(4)).toEqual({ status: 'candidate', crash: undefined, why: 'it is never generated' });
    expect(on(5).status).toBe('refuted');
  });

  it.each([
    ['satisfies the statement', [int(2)]],
    ['is missing', []],
    ['has another type', [TRUE]],
    ['is a variable', [variable('n', INTEGER)]],
    ['is a sum', [apply(operation('add', INTEGER), [int(2), int(2)])]],
    ["is a call of the program's function", [three]],
    ['is itself a crash', [crash]],
  ])('is rejected if it %s', (_, input) => {
    expect(() => certify(program, small, { input, test: 0 })).toThrow(NOT_FALSE);
  });

  it('is rejected with a disproof that is of something else', () => {
    const [script, statement] = read('(prove (forall ((n Int)) (< n 3)))', 'Test.smt2');
    const disproof = {
      moves: [{ kind: 'prove', statement: TRUE, proof: TRIVIAL, uses: [] }],
      goals: [0],
      roots: [],
    };
    expect(() => certify(script, statement, { input: [int(2)], test: 0, disproof })).toThrow(NOT_FALSE);
  });
});
