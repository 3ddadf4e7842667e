import { expect, it } from 'vitest';
import { unknownVerdict } from '../../main/proving.ts';
import { jsonReport } from './results.ts';
import { layOut, propertyLines } from './table.ts';

const details = ['f (n + 1) does not descend', 'measure  call', 'n        ?'];
const assumptions = [
  { kind: 'termination', text: 'f terminates', details },
  { kind: 'axiom', text: 'p holds' },
];
const property = { name: 'a', statement: 'f n == 0', place: { line: 1 } };
const verdict = { ...unknownVerdict(''), status: 'conditional', reason: null, assumptions, steps: 42 };
const result = { property, verdict, ms: 1 };

const explanation = (withProof) =>
  propertyLines(result, layOut([property], undefined), withProof)
    .slice(1)
    .map((line) => line.map((part) => (typeof part === 'string' ? part : part[1])).join(''));

it('shows an assumption’s details under it only along with the proof', () => {
  const [first, second] = ['    assuming (termination) f terminates', '    assuming (axiom) p holds'];
  expect(explanation(false)).toEqual([first, second]);
  expect(explanation(true)).toEqual([first, ...details.map((line) => `        ${line}`), second]);
});

it('gives the details and the steps in JSON, also without the proof', () => {
  const report = jsonReport([{ path: 'A.hs', diagnostics: [], properties: [result], core: null }], false);
  expect(report.files[0].properties).toMatchObject([{ assumptions, steps: 42 }]);
});

it('shows the parts of a counterexample that do not matter, and a value to paste', () => {
  const bindings = [
    { name: 'xs', value: '[0]', pattern: '_ : _' },
    { name: 'n', value: '1' },
  ];
  const refuted = { ...verdict, assumptions: [], counterexample: { bindings, sides: [], crash: null } };
  const lines = propertyLines({ ...result, verdict: refuted }, layOut([property], undefined), false);
  expect(lines.slice(1)).toEqual([
    ['    ', 'xs = _ : _', ['dim', '  (any value will do for _, as in [0])']],
    ['    ', 'n = 1'],
  ]);
});
