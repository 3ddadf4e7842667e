/** A cactus plot as SVG: how many theorems each prover proves within a given time for each. */
import type { Heat } from './contest.ts';
import { type Standing, standingsOf, theoremsOf } from './standings.ts';

const [WIDTH, HEIGHT] = [720, 400];
const [LEFT, RIGHT, TOP, BOTTOM] = [56, 600, 44, 344];
const LABEL_HEIGHT = 17;

/** Middle tones, which stand out from white and from black. The dashes tell the lines apart without colour. */
const INK = '#777f89';
const PENS: Readonly<Record<Standing['prover'], { colour: string; dashes: string }>> = {
  zeno: { colour: '#2f7fe8', dashes: 'none' },
  cvc5: { colour: '#d0620e', dashes: '7 3' },
  z3: { colour: '#1c9460', dashes: '2 3' },
  vampire: { colour: '#b455d0', dashes: '9 3 2 3' },
};

function text(x: number, y: number, anchor: 'start' | 'middle' | 'end', words: string, colour = INK): string {
  return `<text x="${x}" y="${y}" text-anchor="${anchor}" fill="${colour}">${words}</text>`;
}

function rule(path: string, opacity: number): string {
  return `<path d="${path}" fill="none" stroke="${INK}" stroke-opacity="${opacity}"/>`;
}

function tenth(value: number): number {
  return Math.round(value * 10) / 10;
}

/** `budget` is in seconds. */
export function cactusPlot(heats: readonly Heat[], budget: number): string {
  const standings = standingsOf(heats).sort((a, b) => b.proofs.length - a.proofs.length);
  const theorems = theoremsOf(heats).length;
  const times = standings.flatMap(({ proofs }) => proofs);
  const longest = Math.max(budget * 1000, ...times);
  const first = Math.floor(Math.log10(Math.min(longest / 10, ...times)));
  const last = Math.log10(longest);
  const x = (ms: number): number =>
    tenth(LEFT + ((RIGHT - LEFT) * (Math.log10(ms) - first)) / (last - first));
  const y = (count: number): number => tenth(BOTTOM - ((BOTTOM - TOP) * count) / Math.max(theorems, 1));

  const decades = Array.from({ length: Math.floor(last) - first + 1 }, (_, i) => 10 ** (first + i));
  const magnitude = 10 ** Math.max(0, Math.floor(Math.log10(theorems / 10)));
  const step = magnitude * ([1, 2, 5].find((factor) => theorems <= 9 * factor * magnitude) ?? 10);
  const counts = Array.from({ length: Math.floor(theorems / step) + 1 }, (_, i) => i * step);

  let labelAt = -Infinity;
  const lines = standings.flatMap(({ prover, proofs }) => {
    const { colour, dashes } = PENS[prover];
    const stairs = proofs.map((ms, i) => `H${x(ms)}V${y(i + 1)}`).join('');
    const start = proofs.length > 0 ? x(proofs[0]) : LEFT;
    labelAt = Math.max(y(proofs.length) + 5, labelAt + LABEL_HEIGHT);
    return [
      `<path d="M${start} ${BOTTOM}${stairs}H${RIGHT}" fill="none" stroke="${colour}" stroke-width="2" stroke-dasharray="${dashes}"/>`,
      text(RIGHT + 10, labelAt, 'start', `${prover} ${proofs.length}`, colour),
    ];
  });
  const title = `Theorems proved, of ${theorems}`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}" viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" font-family="sans-serif" font-size="14">`,
    `<title>${title}, against the time allowed for each</title>`,
    text(LEFT, TOP - 18, 'start', title),
    text((LEFT + RIGHT) / 2, BOTTOM + 44, 'middle', 'Time allowed for each, as a whole process'),
    ...decades.flatMap((ms) => [
      rule(`M${x(ms)} ${TOP}V${BOTTOM}`, 0.25),
      text(x(ms), BOTTOM + 20, 'middle', ms < 1000 ? `${ms} ms` : `${ms / 1000} s`),
    ]),
    ...counts.flatMap((count) => [
      rule(`M${LEFT} ${y(count)}H${RIGHT}`, 0.25),
      text(LEFT - 8, y(count) + 5, 'end', String(count)),
    ]),
    rule(`M${LEFT} ${TOP}V${BOTTOM}H${RIGHT}`, 1),
    ...lines,
    '</svg>',
    '',
  ].join('\n');
}
