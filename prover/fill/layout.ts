/** The lines of a proof. */

const WIDTH = 100;

export function indented(lines: readonly string[]): readonly string[] {
  return lines.map((line) => `  ${line}`);
}

/** Breaks a long line at spaces outside quotes and attributes. */
export function wrapped(line: string): readonly string[] {
  const margin = /^ */.exec(line)?.[0] ?? '';
  const lines: string[] = [];
  for (const word of line.match(/(?:\w: |"[^"]*"|\[(?:"[^"]*"|[^\]"])*\]|\S)+/g) ?? []) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length < WIDTH) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(`${margin}${last === undefined ? '' : '  '}${word}`);
  }
  return lines;
}

/** A name as Isar takes it: `"2_1"` needs its quotes. */
export function quoted(name: string): string {
  return /^(?:\d+|[A-Za-z][\w']*(?:\.[A-Za-z][\w']*)*)$/.test(name) ? name : `"${name}"`;
}

export function usingLine(facts: readonly string[]): readonly string[] {
  return facts.length > 0 ? [`using ${facts.join(' ')}`] : [];
}

export function caseLine(name: string, variables: readonly string[], label?: string): string {
  const pattern = variables.length > 0 ? `(${[quoted(name), ...variables].join(' ')})` : quoted(name);
  return `case ${label ? `${label}: ` : ''}${pattern}`;
}

/** `proof … next … qed` */
export function block(
  method: string,
  cases: readonly (readonly string[])[],
  rest: string | undefined,
): readonly string[] {
  return [
    `proof ${method}`,
    ...cases.flatMap((lines, i) => [...(i > 0 ? ['next'] : []), ...indented(lines)]),
    rest ? `qed ${rest}` : 'qed',
  ];
}

/** A proof after its `show`: on the same line if that is short, and otherwise under it. */
export function shown(head: string, proof: readonly string[]): readonly string[] {
  if (proof[0].startsWith('proof')) return [head, ...proof];
  const line = [head, ...proof].join(' ');
  return line.length < WIDTH - 10 ? [line] : [head, ...indented(proof)];
}
