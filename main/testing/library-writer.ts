/** `FILE NAME COUNT`: once it reads a line, keeps so many pairs of entries, and prints each pair that is kept. */
import { once } from 'node:events';
import { writeSync } from 'node:fs';
import { Library } from '../library/library.ts';

const [file, name, count] = process.argv.slice(2);
const origin = { folder: '/project', file: 'Lists.hs', property: name };
const common = { kind: 'lemma', assumptions: [], needs: [name], basis: name };
const finding = (key, cites) => ({ ...common, key, cites, statement: key, certificate: key.repeat(1000) });

writeSync(1, 'ready\n');
await once(process.stdin, 'data');
const library = await Library.open(file, { notice: (text) => writeSync(2, `${text}\n`) });
for (let n = 0; n < Number(count); n++) {
  const key = `${name}.${n}`;
  if (library.keep([finding(key, []), finding(`${key}'`, [key])], origin, null)) writeSync(1, `${key}\n`);
}
library.close();
process.exit();
