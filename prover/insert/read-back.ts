/** Checks a drafted edit by reading the edited file again, and comparing its meaning with that of the original. */
import type { Property } from '../languages/translation.ts';
import type { Program } from '../program.ts';
import { isAtOrBefore } from '../surface/writing/lines.ts';
import type { Diagnostic, Position } from '../report.ts';
import type { Term } from '../trusted/logic/terms.ts';
import { axiomsOf, closure, Unsupported } from '../trusted/statement.ts';
import { FileMeaning, type Part } from './file-meaning.ts';

export interface Objection {
  readonly reason: string;
  /** The text is not read as a property where it stands, as in a comment, and so no other wording is worth trying. */
  readonly isMisplaced?: boolean;
}

export interface Expected {
  readonly before: FileMeaning;
  /** In the names of the file before the edit. */
  readonly statement: Term;
  readonly axioms: readonly Term[];
}

/**
 * Why the edit is not acceptable, if it is not. The edited file must have exactly one more property, at `start`, which
 * states the expected lemma, and everything else must mean what it did.
 */
export function objectionTo(edited: Program, start: Position, expected: Expected): Objection | undefined {
  return objectionToLemma(edited, start, expected) ?? objectionToRest(edited, start, expected.before);
}

/** The first half of that: why the edited file does not state the lemma, if it does not. */
export function objectionToLemma(
  edited: Program,
  start: Position,
  expected: Expected,
): Objection | undefined {
  const { before, statement, axioms } = expected;
  const { properties } = before.program;
  const added = propertyAt(edited, start);
  const complaint = newComplaint(before.program.diagnostics, edited.diagnostics);
  if (complaint) return { reason: `the file would not load with it: ${complaint.message}` };
  if (!added || edited.properties.length !== properties.length + 1)
    return { reason: 'no place was found where it would be read as one more property', isMisplaced: true };

  const after = new FileMeaning(edited);
  try {
    const stated = added.translate();
    if (after.ofClaim(closure(stated)) !== before.ofClaim(statement))
      return { reason: `in this file, ${added.show()} would say something else` };
    const granted = axioms.length > 0 ? axiomsOf(stated).map(({ formula }) => after.ofClaim(formula)) : [];
    const lacking = axioms.find((axiom) => !granted.includes(before.ofClaim(axiom)));
    if (lacking)
      return {
        reason: `its proof assumes ${before.program.notation.term(lacking).text}, and this file does not`,
      };
  } catch (error) {
    if (!(error instanceof Unsupported)) throw error;
    return { reason: `it would be unsupported in this file: ${error.message}` };
  }
  return undefined;
}

function objectionToRest(edited: Program, start: Position, before: FileMeaning): Objection | undefined {
  const { properties } = before.program;
  const [added, after] = [propertyAt(edited, start), new FileMeaning(edited)];
  const others = edited.properties.filter((each) => each !== added);
  const changed =
    firstChange(before.definitions(), after.definitions()) ??
    firstChange(
      properties.map((each) => before.ofProperty(each)),
      others.map((each) => after.ofProperty(each)),
    );
  return changed && { reason: `it would change the meaning of ${changed.label}` };
}

function propertyAt({ properties }: Program, start: Position): Property | undefined {
  return properties.find(({ place }) => isAtOrBefore(start, place));
}

/**
 * A diagnostic that the edit has added. Numbers in messages are ignored, as they may be lines that the edit has moved.
 */
function newComplaint(before: readonly Diagnostic[], after: readonly Diagnostic[]): Diagnostic | undefined {
  const gist = ({ severity, message }: Diagnostic): string => `${severity} ${message.replace(/\d+/g, '')}`;
  const count = (all: readonly Diagnostic[], one: Diagnostic): number =>
    all.filter((each) => gist(each) === gist(one)).length;
  return after.find((each) => count(after, each) > count(before, each));
}

function firstChange(before: readonly Part[], after: readonly Part[]): Part | undefined {
  return before.find(({ meaning }, i) => meaning !== after.at(i)?.meaning) ?? after.at(before.length);
}
