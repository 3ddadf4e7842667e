/**
 * A prover process that follows a script. Each line of a source is `import NAME`, `error`, a misbehaviour to
 * show while loading, or `PROPERTY = BEHAVIOUR`. The behaviour `as NAME` is the first line of the file NAME.hs,
 * and `as package` the text of the package's description.
 */
import { createHash } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { processorMs } from '../../../main/pool/processor-time.ts';
import { listen } from '../listen.ts';

const kept = [];
let loads = 0;

function depth(n) {
  return n === 0 ? 0 : 1 + depth(n - 1);
}

function misbehave(text) {
  const [word, mark] = text.split(' ');
  if ((word === 'hang' || word === 'search') && mark) writeFileSync(mark, String(process.pid));
  if (word === 'hang') for (;;);
  if (word === 'die') process.kill(process.pid, 'SIGKILL');
  if (word === 'devour') for (;;) kept.push(new Array(1e6).fill(0.5));
  if (word === 'overflow') depth(Infinity);
  if (word === 'throw') throw new Error('scripted\n    at somewhere');
}

function decide(behaviour, key, { outOfTime, certificate, solve, steps, siblings = [] }) {
  const [word, argument] = behaviour.split(' ');
  const root = { label: null, hypotheses: [], goal: behaviour, calculations: [], lemmas: [], children: [] };
  const proof = { root: { ...root, step: 'simplification', title: 'simplification' }, lemmas: [] };
  const blank = {
    assumptions: [],
    lemmas: [],
    counterexample: null,
    reason: null,
    fault: false,
    cached: false,
  };
  const outcome = (verdict, findings = []) => ({
    verdict: { ...blank, proof: null, ...verdict },
    findings,
    lemma: verdict.proof ? `lemma ${key}` : undefined,
  });
  // `needs NAME` is proved once it has that lemma, and `long` pauses until it is given a million steps, and then searches.
  if (word === 'needs' && !siblings.some(([name]) => name === argument))
    return { ...outcome({ status: 'unknown', reason: 'the search was stuck' }), related: [argument] };
  if (word === 'long' && steps < 1e6) return { ...outcome({ status: 'unknown' }), isPaused: true };
  // `then WORD` pauses once, with an attempt, and then misbehaves in that way.
  if (word === 'then' && steps < 1e5) {
    const attempt = { ...proof, summary: 'it sticks' };
    return { ...outcome({ status: 'unknown', proof: attempt }), lemma: undefined, isPaused: true };
  }
  if (word === 'then') misbehave(`${argument} `);
  misbehave(`${word} ${argument ?? ''}`);
  if (word === 'dawdle') for (const end = processorMs() + Number(argument); processorMs() < end;);
  if (word === 'ignore') for (;;) outOfTime();
  // Off the processor for so many milliseconds, as when suspended.
  if (word === 'doze') Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, Number(argument));
  if (word === 'doze' && outOfTime()) return outcome({ status: 'unknown', reason: 'the budget ran out' });
  if (word === 'deep') depth(Number(argument));
  if (word === 'search' || word === 'long') while (!outOfTime());
  if (word === 'search' || word === 'long')
    return outcome({ status: 'unknown', reason: 'the budget ran out' });
  if (word === 'census') return outcome({ status: 'unknown', reason: `${process.pid} ${loads}` });
  if (word === 'fault') return outcome({ status: 'unknown', reason: 'rejected', fault: true });
  if (word === 'unsupported') return outcome({ status: 'unsupported', reason: 'IO has no meaning' });
  if (word === 'refuted') {
    const sides = [{ expression: 'rev xs', value: '[0, 1]' }];
    const counterexample = { bindings: [{ name: 'xs', value: '[1, 0]' }], crash: null, sides };
    return outcome({ status: 'refuted', counterexample });
  }
  if (word === 'candidate') {
    const candidate = {
      bindings: [{ name: 'n', value: '-1' }],
      crash: null,
      sides: [],
      why: 'n may be positive',
    };
    return outcome({ status: 'unknown', reason: 'it fails on an input', candidate });
  }
  if (!solve) return outcome({ status: 'unknown', reason: 'no counterexample was found' });
  const assumptions = word === 'conditional' ? [{ kind: argument, text: 'f is fine' }] : [];
  const cached = certificate === `why ${key}`;
  const finding = {
    kind: 'property',
    key,
    statement: behaviour,
    assumptions,
    needs: [],
    cites: [],
    basis: '',
  };
  return outcome(
    {
      status: word === 'conditional' ? word : 'proved',
      assumptions,
      cached,
      proof,
      ...(word === 'vacuous' && { vacuous: true }),
    },
    cached ? [] : [{ ...finding, certificate: `why ${key}` }],
  );
}

listen((path, sources) => {
  loads++;
  const diagnostics = [];
  const properties = [];
  const behaviours = new Map();
  const imported = new Map();
  const { root, descriptions } = sources.packageAt(path.replace(/[^/]*$/, ''));
  for (const name of descriptions) imported.set('as package', sources.read(`${root || '.'}/${name}`));
  for (const [index, text] of sources.read(path).split('\n').entries()) {
    const line = index + 1;
    const place = { file: path, line, column: 1, end: { line, column: text.length + 1 } };
    const [name, statement] = text.split(' = ');
    if (!statement) misbehave(text);
    if (text.includes('error')) {
      const column = text.indexOf('error') + 1;
      diagnostics.push({ ...place, column, severity: 'error', message: 'not in scope' });
    } else if (text.startsWith('import ')) {
      const found = [path.replace(/[^/]*$/, ''), ...sources.includeDirs.map((folder) => `${folder}/`)]
        .map((folder) => sources.read(`${folder}${text.slice(7)}.hs`))
        .find((source) => source !== undefined);
      if (found === undefined) diagnostics.push({ ...place, severity: 'error', message: 'no such module' });
      else imported.set(`as ${text.slice(7)}`, found.split('\n')[0]);
    } else if (statement) {
      properties.push({ name, qualifiedName: `Main.${name}`, place, statement });
      behaviours.set(name, imported.get(statement) ?? statement.replace(/^as .*/, 'unsupported'));
    }
  }
  const prepare = (name) => {
    const behaviour = behaviours.get(name);
    const key = createHash('sha256').update(`${name} ${behaviour}`).digest('hex');
    const stamp = () => ({
      key,
      fingerprint: `${key} ${properties.find((each) => each.name === name).place.line}`,
    });
    return { key, shapes: [], stamp, decide: (options) => decide(behaviour, key, options) };
  };
  return {
    diagnostics,
    properties,
    survey: () => ({ properties, stamps: properties.map(({ name }) => [name, prepare(name).stamp()]) }),
    core: () => `core of ${properties.length}\n`,
    prepare,
  };
});
