/** Whether a lemma could be pasted into a file. The check is Insert's, less what that asks of the rest of the file. */
import type { Property } from '../languages/translation.ts';
import type { Program } from '../program.ts';
import { type Conjecture, statementOf } from '../trusted/logic/conjecture.ts';
import { ifSupported } from '../trusted/statement.ts';
import { edited, type File } from './edits.ts';
import { FileMeaning } from './file-meaning.ts';
import { objectionToLemma } from './read-back.ts';

/** Each draft costs a reading of the file, after the budget is over. */
const MOST_READINGS = 4;

/**
 * Whether one declaration above a property, with no new import, reads back as the lemma. `program` is the file as its
 * front end reads it, and the lemma is in its names.
 */
export function canState(file: File, program: Program, lemma: Conjecture, above: Property): boolean {
  const expected = { before: new FileMeaning(program), statement: statementOf(lemma), axioms: [] };
  const place = program.properties.find(({ name }) => name === above.name)?.place;
  let readings = 0;
  for (const drafts of ifSupported(() => program.writer().drafts(lemma, { above: place })) ?? []) {
    for (const draft of drafts.filter((edits) => edits.length === 1)) {
      if (readings++ === MOST_READINGS) return false;
      const { frontEnd, path, sources } = edited(file, draft);
      const objection = objectionToLemma(frontEnd(path, sources), draft[0], expected);
      if (!objection) return true;
      if (objection.isMisplaced) break;
    }
  }
  return false;
}
