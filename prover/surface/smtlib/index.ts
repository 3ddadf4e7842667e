/** Printing, writing and the editor's questions, for SMT-LIB and TIP. */
import { Definitions } from '../../languages/smtlib/definitions.ts';
import { goalOf } from '../../languages/smtlib/goal.ts';
import type { SmtlibFile } from '../../languages/smtlib/index.ts';
import type { Script } from '../../languages/smtlib/script.ts';
import { showSort } from '../../languages/smtlib/sorts.ts';
import type { Sources } from '../../languages/sources.ts';
import type { Term } from '../../trusted/logic/terms.ts';
import type { Surface } from '../surface.ts';
import { mentionAt, valueOf } from './inspection.ts';
import { inventoryOf } from './inventory.ts';
import { showTerm } from './notation.ts';
import { writerOf } from './writing.ts';

export function smtlibSurface({ script, versions }: SmtlibFile, path: string, sources: Sources): Surface {
  const text = sources.read(path) ?? '';
  const { environment } = script;
  let atEnd: ((term: Term) => Term) | undefined;
  const interpret = (term: Term): Term => (atEnd ??= versions.under(definitionsAtEnd(script)))(term);
  return {
    notation: {
      term: (term, focus) => showTerm(term, environment, focus),
      type: (type) => showSort(type, environment),
    },
    lemmasFor: () => [],
    writer: () => writerOf(script, path, text),
    inventory: () => inventoryOf(environment, interpret),
    mention: (position) => mentionAt(position, path, text, environment),
    value: (expression, evaluate) =>
      valueOf(expression, text, environment, (term) => evaluate(interpret(term))),
  };
}

/** For the editor's questions, every equation counts that is in force at the end and is not the goal of a question. */
function definitionsAtEnd({ context, checks, environment }: Script): Definitions {
  const goals = checks.map(goalOf);
  const facts = context.levels.flat().filter((each) => !each.isExplicit && !goals.includes(each));
  return new Definitions(facts, [...environment.constants.keys()], environment);
}
