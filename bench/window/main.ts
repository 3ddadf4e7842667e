/** `npm run bench:window [NAME...]` measures the built window in Chromium. It fails if a worst time passes its limit. */
import { launchChromium } from '../../app/serve/testing/chromium.ts';
import { aligned, median } from '../figures.ts';
import { type Measure, MEASURES } from './measures.ts';

const named = process.argv.slice(2);
const unknown = named.find((name) => !Object.hasOwn(MEASURES, name));
if (unknown !== undefined) {
  console.error(`There is no measure "${unknown}". They are: ${Object.keys(MEASURES).join(', ')}.`);
  process.exit(3);
}

await using browser = await launchChromium();
const measures: Measure[] = [];
for (const [name, measure] of Object.entries(MEASURES))
  if (named.length === 0 || named.includes(name)) measures.push(...(await measure(browser)));

const rows = measures.map(({ name, samples, limit }) => [
  name,
  samples.length,
  ...[median(samples), Math.max(...samples), limit].map(Math.round),
]);
console.log(aligned([['ms', 'samples', 'median', 'worst', 'limit'], ...rows]).join('\n'));
if (measures.some(({ samples, limit }) => Math.max(...samples) > limit)) process.exitCode = 1;
