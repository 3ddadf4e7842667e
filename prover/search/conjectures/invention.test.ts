import { expect, it } from 'vitest';
import { Tester } from '../../evaluate/tester.ts';
import { Theory } from '../../trusted/kernel/index.ts';
import { not } from '../../trusted/logic/formulas.ts';
import { variable } from '../../trusted/logic/terms.ts';
import { arrow, BOOL } from '../../trusted/logic/types.ts';
import { createContext } from '../context.ts';
import { Terminator } from '../termination/terminator.ts';
import { invent } from './invention.ts';

it('an invented function is reused if its definition is the same, and otherwise gets another name', () => {
  const theory = new Theory();
  const context = createContext(theory, new Tester(theory.symbols, new Map(), () => undefined, []));
  const signature = { name: 'valueBool', typeParams: [], type: arrow([BOOL], BOOL) };
  const nameFor = (param, body) =>
    invent(theory.symbols, new Terminator(context, () => false), [signature], () => [
      { params: [param], body },
    ])[0].name;
  const [p, q] = [variable('p', BOOL), variable('q', BOOL)];
  expect([nameFor(p, p), nameFor(p, not(p)), nameFor(q, q), nameFor(q, not(q))]).toEqual([
    'valueBool',
    'valueBool_',
    'valueBool',
    'valueBool_',
  ]);
});
