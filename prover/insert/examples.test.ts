import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { decide, inserted, open } from './testing.ts';

const NAMES = ['Lists.hs', 'Grammar.thy', 'Queue.smt2'];
const TEXTS = NAMES.map((name) => readFileSync(new URL(`../../examples/${name}`, import.meta.url), 'utf8'));

it('each lemma of these examples is proved where it is inserted, or speaks of something that is not there', () => {
  const findings = NAMES.flatMap((name, from) => {
    const file = open(name, TEXTS[from]);
    return file.properties.flatMap((each) =>
      decide(file, each.name).findings.map((finding) => ({ ...finding, from })),
    );
  });
  const routes = new Set();
  for (const { certificate, from } of new Map(
    findings.map((each) => [each.key + each.from, each]),
  ).values()) {
    for (const [to, name] of NAMES.entries()) {
      const text = inserted(name, TEXTS[to], [{ certificate }]);
      if (/^This lemma .* defined for itself/.test(text) || (from !== to && /^This file has no/.test(text)))
        continue;
      const file = open(name, text);
      const added = name.endsWith('.smt2') ? file.properties[0] : file.properties.at(-1);
      expect(file.properties, text).toHaveLength(open(name, TEXTS[to]).properties.length + 1);
      expect(decide(file, added.name).verdict.status, added.statement).toBe('proved');
      routes.add(`${from}${to}`);
    }
  }
  expect([...routes]).toEqual(expect.arrayContaining(['00', '01', '02', '11', '20', '21', '22']));
});
