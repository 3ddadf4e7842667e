/**
 * Insert: writes a lemma into a file, in that file's language and names. The front end drafts edits, and the first that
 * reads back as the lemma, and leaves all else as it was, is offered.
 */
import { validated } from '../decide/validation.ts';
import { readWith } from '../program.ts';
import type { Draft, Lemma } from '../surface/writing/writer.ts';
import { readSuggestion } from '../library/portable.ts';
import type { Edit, Insertable, Restated } from '../report.ts';
import { inventedIn } from '../search/termination/sizes.ts';
import { openUp } from '../trusted/logic/conjecture.ts';
import { Names, substitute, substitution } from '../trusted/logic/substitution.ts';
import type { Term } from '../trusted/logic/terms.ts';
import { Rejection } from '../trusted/logic/types.ts';
import { Unsupported } from '../trusted/statement.ts';
import { inNamesOf } from './counterparts.ts';
import { edited, type File } from './edits.ts';
import { lemmaOfCertificate } from './entry.ts';
import { FileMeaning } from './file-meaning.ts';
import { type Objection, objectionTo } from './read-back.ts';

const DAMAGED = 'this lemma is damaged, or from an earlier format of the library';

/** The edits that write the lemmas into the file, in order. If one of them cannot be written, none is. */
export function restate(original: File, lemmas: readonly Insertable[]): Restated {
  const edits: Edit[] = [];
  try {
    let above: number | undefined;
    for (const lemma of lemmas) {
      const file = edited(original, edits);
      // A property's name may come from its line, so it is followed by its distance from the last one.
      if ('above' in lemma) above ??= positionFromEnd(file, lemma.above);
      edits.push(...insertion(file, lemma, above));
    }
    return { edits };
  } catch (error) {
    if (!(error instanceof Unsupported || error instanceof Rejection)) throw error;
    const reason = error instanceof Unsupported ? error.message : DAMAGED;
    return { reason: `${reason[0].toUpperCase()}${reason.slice(1)}`.replace(/(?<![.?])$/, '.') };
  }
}

function positionFromEnd({ frontEnd, path, sources }: File, property: string): number {
  const { properties } = frontEnd(path, sources);
  const index = properties.findIndex(({ name }) => name === property);
  if (index < 0) throw new Unsupported(`the file has no property ${property}`);
  return index - properties.length;
}

/** The edits that insert one lemma. Throws `Unsupported`, with the reason, if no draft is acceptable. */
function insertion(file: File, insertable: Insertable, above: number | undefined): readonly Edit[] {
  // A writer adds to the scope and the notation of its program, so no proof may share this reading.
  const program = readWith(file.frontEnd, file.path, file.sources);
  const isEntry = 'certificate' in insertable;
  const lemma = isEntry
    ? lemmaOfCertificate(insertable.certificate, program)
    : readSuggestion(insertable.suggestion);
  if (!lemma) throw new Unsupported(DAMAGED);
  if (inventedIn(lemma.statement).length > 0)
    throw new Unsupported('this lemma speaks of a function that the prover has defined for itself');

  const [statement, ...axioms] = inNamesOf(
    validated(program),
    [lemma.statement, ...lemma.axioms],
    lemma.legend,
  );
  const expected = { before: new FileMeaning(program), statement, axioms };
  const places = program.writer().drafts(opened(statement, lemma.names), {
    name: isEntry ? insertable.name : undefined,
    above: above === undefined ? undefined : program.properties.at(above)?.place,
  });
  const objections: Objection[] = [];
  for (const drafts of places) {
    for (const edits of drafts.map(inSequence)) {
      const { frontEnd, path, sources } = edited(file, edits);
      const objection = objectionTo(frontEnd(path, sources), edits[edits.length - 1], expected);
      if (!objection) return edits;
      objections.push(objection);
      if (objection.isMisplaced) break;
    }
  }
  throw new Unsupported((objections.find(({ isMisplaced }) => !isMisplaced) ?? objections[0]).reason);
}

function opened(statement: Term, names: readonly string[]): Lemma {
  const { variables, premises, conclusion } = openUp(statement);
  const taken = new Names();
  const own = variables.map(({ name, type }, i) => taken.fresh(names.at(i) ?? name, type));
  const renamed = (term: Term): Term => substitute(term, substitution(variables, own));
  return { variables: own, premises: premises.map(renamed), conclusion: renamed(conclusion) };
}

/** Moves each edit to where its position is once those before it have been made. */
function inSequence(draft: Draft): readonly Edit[] {
  const edits: Edit[] = [];
  for (const edit of draft) edits.push(edits.reduce(movedBy, edit));
  return edits;
}

function movedBy({ line, column, text }: Edit, earlier: Edit): Edit {
  const added = earlier.text.split('\n');
  const start = added.length > 1 ? 1 : earlier.column;
  const moved = start + added[added.length - 1].length + column - earlier.column;
  return { line: line + added.length - 1, column: line === earlier.line ? moved : column, text };
}
