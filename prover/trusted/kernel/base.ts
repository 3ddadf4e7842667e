/** What every theory starts with. Beyond a few primitives, the connectives are ordinary definitions. */
import type { FunctionDefinition } from '../logic/declarations.ts';
import { COMPARISONS, FALSE, forall, ifThenElse, not, OPERATIONS, TRUE } from '../logic/formulas.ts';
import { apply, type Term, type Variable, variable } from '../logic/terms.ts';
import { arrow, BOOL, INTEGER, type Type, type TypeVariable, typeVariable } from '../logic/types.ts';
import { admitDatatypes } from './datatypes.ts';
import { admitFunctions } from './functions.ts';
import { type Entry, Vocabulary } from './vocabulary.ts';

const a = typeVariable('a');
const b = typeVariable('b');
const [p, q, x] = [variable('p', BOOL), variable('q', BOOL), variable('x', a)];
const y = variable('y', b);
const [f, holds] = [variable('f', arrow([a], b)), variable('holds', arrow([a], BOOL))];

function primitive(name: string, typeParams: TypeVariable[], from: Type[], to: Type): Entry {
  return { kind: 'primitive', name, typeParams, type: arrow(from, to) };
}

function defined(
  name: string,
  typeParams: TypeVariable[],
  params: Variable[],
  body: Term,
): FunctionDefinition {
  return { kind: 'function', name, typeParams, params, body };
}

let base: Vocabulary | undefined;

export function baseVocabulary(): Vocabulary {
  return (base ??= admitBase()).copy();
}

function admitBase(): Vocabulary {
  const vocabulary = new Vocabulary();
  const constructors = [FALSE, TRUE].map(({ name }) => ({ name, fields: [] }));
  admitDatatypes(vocabulary, [{ kind: 'datatype', name: BOOL.name, typeParams: [], constructors }]);
  vocabulary.extend(
    [{ kind: 'integers', name: INTEGER.name }],
    [
      primitive('=', [a], [a, a], BOOL),
      primitive('forall', [a], [holds.type], BOOL),
      primitive('below', [a, b], [a, b], BOOL),
      primitive('convert', [a, b], [a], b),
      ...OPERATIONS.map((name) => primitive(name, [a], [a, a], a)),
      ...COMPARISONS.map((name) => primitive(name, [a], [a, a], BOOL)),
    ],
  );
  for (const definition of [
    defined('not', [], [p], ifThenElse(p, FALSE, TRUE)),
    defined('and', [], [p, q], ifThenElse(p, q, FALSE)),
    defined('or', [], [p, q], ifThenElse(p, TRUE, q)),
    defined('implies', [], [p, q], ifThenElse(p, q, TRUE)),
    defined('exists', [a], [holds], not(forall([x], not(apply(holds, [x]))))),
    defined('seq', [a, b], [x, y], y),
    defined('let', [a, b], [x, f], apply(f, [x])),
  ]) {
    admitFunctions(vocabulary, [definition]);
  }
  return vocabulary;
}
