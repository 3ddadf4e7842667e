/** Developments as one Isabelle/HOL theory. */
import type { IsabelleTheory } from '../../report.ts';
import { LAWS } from '../../search/laws.ts';
import { type Theorem, Theory } from '../../trusted/kernel/index.ts';
import { BOOL, INTEGER, Rejection } from '../../trusted/logic/types.ts';
import { type Move, play } from '../../trusted/transcript.ts';
import { mentionedIn, MoveIndex } from '../../search/moves.ts';
import type { Development, Part } from '../development.ts';
import { Abbreviations } from './abbreviations.ts';
import { declareConstant, declareDatatypes, definePredicates } from './declarations.ts';
import { type Block, comment, Document, Unexportable } from './document.ts';
import { addCongruence, defineFunctions, establishTermination, isStructural } from './functions.ts';
import { type Opened, writeLemma } from './lemmas.ts';
import { belowText } from './ranks.ts';
import type { Scene, Source } from './scene.ts';
import { declareSort } from './sorts.ts';
import { terminateByMeasures } from './termination.ts';
import { hintFor } from './titles.ts';
import { writerFor } from './writers.ts';

/** By this line, a later export knows that it may replace a file. */
export const SIGNATURE = '(* Written by Zeno Workbench, which replaces this file at the next export. *)';

/** These are written as `\<forall>` and so on, which Isabelle reads whatever the file's encoding. */
const SYMBOLS: Readonly<Record<string, string>> = {
  '∀': 'forall', '∃': 'exists', 'λ': 'lambda', '⇒': 'Rightarrow', '⟹': 'Longrightarrow', '⟶': 'longrightarrow',
  '⟷': 'longleftrightarrow', '∧': 'and', '∨': 'or', '¬': 'not', '≤': 'le', '≥': 'ge', '≠': 'noteq', '⋀': 'And', '×': 'times',
  '∈': 'in', '∉': 'notin', '⟦': 'lbrakk', '⟧': 'rbrakk', '…': 'dots', '‹': 'open', '›': 'close',
}; // prettier-ignore

function sceneFor(document: Document, { labels }: Part): Scene {
  const theory = new Theory();
  const scene: Scene = {
    document,
    theory,
    symbols: theory.symbols,
    labels,
    types: new Map([
      [BOOL.name, 'bool'],
      [INTEGER.name, 'int'],
    ]),
    mutual: new Set(),
    constants: new Map(['True', 'False'].map((name) => [name, { name, hidden: [] }])),
    groups: new Map(),
    terminations: new Map(),
    congruences: new Map(),
    writerFor: (cited) => writerFor(scene, cited),
    abbreviate: (term) => abbreviations.of(term),
    belowText: (...operands) => belowText(scene, ...operands),
  };
  const abbreviations = new Abbreviations(scene);
  return scene;
}

export function exportTheory(developments: readonly Development[]): IsabelleTheory {
  const document = new Document();
  const results = developments.map((development) => {
    try {
      const [theorem, blocks] = document.tracking(() => write(document, development));
      return { theorem, blocks: [...blocks], refusal: null };
    } catch (error) {
      if (error instanceof RangeError)
        return { theorem: null, blocks: [], refusal: 'its proof is too large' };
      if (!(error instanceof Unexportable || error instanceof Rejection)) throw error;
      return { theorem: null, blocks: [], refusal: error.message };
    }
  });
  const texts = [SIGNATURE, 'theory Zeno\n  imports Main\nbegin'];
  const lines = new Map<Block, readonly [number, number]>();
  let next = 7;
  for (const block of document.blocks) {
    const count = block.text.split('\n').length;
    lines.set(block, [next, next + count - 1]);
    texts.push(block.text);
    next += count + 1;
  }
  return {
    text: `${[...texts, 'end'].join('\n\n')}\n`.replace(/[^\n -~]/gu, (sign) => `\\<${SYMBOLS[sign]}>`),
    root: `${SIGNATURE}\n\nsession Zeno = HOL +\n  theories Zeno\n`,
    entries: results.map(({ theorem, blocks, refusal }) => {
      const all = new Set(blocks);
      for (const block of all) for (const needed of block.needs) all.add(needed);
      const spans = [...all].map((block) => lines.get(block)).filter((span) => span !== undefined);
      return { theorem, refusal, lines: spans.sort(([a], [b]) => a - b) };
    }),
  };
}

/** Gives the name of the property's theorem. */
function write(
  document: Document,
  { property, statement, assumptions, claim, safety }: Development,
): string | null {
  const preface = [
    comment(statement),
    ...assumptions.map(({ kind, text }) => comment(`Assumes (${kind}): ${text}`)),
  ];
  const [name = null] = writePart(document, claim, property ?? '', preface);
  if (safety) writePart(document, safety, `${property}_safe`, [comment(`${property} does not crash.`)]);
  return name;
}

function writePart(
  document: Document,
  part: Part,
  title: string,
  preface: readonly string[],
): readonly string[] {
  const { needed, evident } = plan(document, part);
  const scene = sceneFor(document, part);
  const theorems: (Theorem | undefined)[] = [];
  const sources = new Map<number, Source>();
  const cited = (move: Move): ReadonlyMap<Theorem, Source> =>
    new Map(
      ('uses' in move ? move.uses : []).map((index) => [
        theorems[index] as Theorem,
        sources.get(index) as Source,
      ]),
    );

  function translate(move: Move, index: number): Source | void {
    switch (move.kind) {
      case 'integers':
        return declareSort(scene, move.sort);
      case 'datatypes':
        return declareDatatypes(scene, move.group);
      case 'constant':
        return declareConstant(scene, move.constant);
      case 'functions':
        return defineFunctions(scene, move.group, evident.has(move.group[0].name));
      case 'predicates':
        return definePredicates(scene, move.group, move.rules);
      case 'assume':
        return { name: '', needs: [move.assumed.formula] };
      case 'prove': {
        const { statement } = move;
        if (
          !part.goals.includes(index) &&
          terminateByMeasures(scene, theorems[index] as Theorem, move.proof, cited(move))
        )
          return;
        const proof = LAWS.includes(statement) ? byTruthTable : move.proof;
        const naming = part.goals.includes(index)
          ? { hint: title, preface }
          : { hint: hintFor(scene, statement) };
        return writeLemma(scene, { ...naming, statement, proof, cited: cited(move) });
      }
      case 'termination':
        return establishTermination(
          scene,
          move.name,
          new Map([...cited(move)].map(([{ statement }, source]) => [statement, source])),
        );
      case 'congruence':
        return addCongruence(scene, move.name, move.congruence, sources.get(move.uses[0]) as Source);
    }
  }

  for (const [index, move] of part.moves.entries()) {
    theorems.push(play(scene.theory, move, theorems));
    const source = needed.has(index) && translate(move, index);
    if (source) sources.set(index, source);
  }
  return part.goals.map((index) => sources.get(index)?.name as string);
}

function byTruthTable({ labels }: Opened): readonly string[] {
  return [`  ${labels.length > 0 ? `using ${labels.join(' ')} ` : ''}by auto`];
}

/** Which moves are written. A `fun` needs no proof that it terminates, unless a lemma speaks of its domain. */
function plan(
  document: Document,
  part: Part,
): { readonly needed: ReadonlySet<number>; readonly evident: ReadonlySet<string> } {
  const scene = sceneFor(document, part);
  const theorems: (Theorem | undefined)[] = [];
  for (const move of part.moves) theorems.push(play(scene.theory, move, theorems));
  const functions = part.moves.flatMap((move) =>
    move.kind === 'functions' ? move.group.map(({ name }) => name) : [],
  );
  const evident = new Set(functions.filter((name) => isStructural(scene, name)));
  const index = new MoveIndex(part.moves);
  for (;;) {
    const needed = index.neededFor(part, (name) => evident.has(name));
    const mentioned = mentionedIn(needed.map((each) => part.moves[each]));
    const spoken = [...evident].filter((name) => mentioned.has(`domain ${name}`));
    if (spoken.length === 0) return { needed: new Set(needed), evident };
    for (const name of spoken) evident.delete(name);
  }
}
