/** Text with a priority, which says where it needs parentheses. */
export interface Shown {
  readonly text: string;
  readonly priority: number;
}

export const ATOM = 1000;
export const BINDER = 10;

export function word(text: string): Shown {
  return { text, priority: ATOM };
}

export function atLeast(priority: number, shown: Shown): string {
  return shown.priority < priority ? `(${shown.text})` : shown.text;
}

export function applied(head: Shown, args: readonly Shown[]): Shown {
  if (args.length === 0) return head;
  return {
    text: [atLeast(ATOM - 1, head), ...args.map((arg) => atLeast(ATOM, arg))].join(' '),
    priority: ATOM - 1,
  };
}

export function infix(
  [symbol, priority, side]: readonly [symbol: string, priority: number, side?: 'left' | 'right'],
  left: Shown,
  right: Shown,
): Shown {
  const [a, b] = [
    atLeast(side === 'left' ? priority : priority + 1, left),
    atLeast(side === 'right' ? priority : priority + 1, right),
  ];
  return { text: `${a} ${symbol} ${b}`, priority };
}

export function tuple(parts: readonly Shown[]): Shown {
  return parts.length === 1
    ? parts[0]
    : word(`(${parts.map((part) => atLeast(BINDER + 1, part)).join(', ')})`);
}

export function integer(value: bigint): Shown {
  return value < 0n ? { text: `- ${-value}`, priority: BINDER + 1 } : word(`${value}`);
}
