/** Sets a theory up for testing a statement. */
import { Tester } from '../evaluate/tester.ts';
import { Admission } from '../trusted/admission.ts';
import { admitModel, type Tested } from '../trusted/instances.ts';
import { Theory } from '../trusted/kernel/index.ts';
import { closure, type Declarations } from '../trusted/statement.ts';
import { type Context, createContext } from './context.ts';

/** A tester for the statement's model, with inputs near the program's constants. The statement itself is not yet admitted. */
export function testerFor(admission: Admission, statement: Tested): Tester {
  const { types, meaning, free = [] } = admitModel(admission, statement.model);
  const tester = new Tester(admission.theory.symbols, types, meaning, free);
  // A test of termination evaluates a function before any input has chosen the free constants in it.
  tester.choose(free.map(({ type }) => tester.inputs.simplest(type)));
  const term = closure(statement);
  const bodies = admission.dependencies
    .under(term)
    .flat()
    .flatMap((each) => (each.kind === 'function' ? each.body : []));
  tester.inputs.favour([term, ...bodies]);
  return tester;
}

/** For a statement in the program as it is written, of whose termination nothing is known. May throw `Unsupported`. */
export function testingContext(
  program: Declarations,
  statement: Tested,
  admission = new Admission(program, new Theory()),
): Context {
  const tester = testerFor(admission, statement);
  admission.admit(closure(statement));
  return createContext(admission.theory, tester);
}
