/** The peak resident memory of a tree of processes, sampled from Linux's /proc. */
import { readdirSync, readFileSync } from 'node:fs';
import { sum } from './figures.ts';

/** Megabytes of 2^20 bytes. */
export interface Peak {
  /** The greatest sum of the high-water marks of processes that ran at once. A shared page counts in each. */
  readonly tree: number;
  readonly largestProcess: number;
}

const LONGEST_INTERVAL_MS = 50;

function highWaterMarks(pid: string): number[] {
  try {
    const kilobytes = /^VmHWM:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1] ?? 0;
    const children = readdirSync(`/proc/${pid}/task`).flatMap(
      (thread) => readFileSync(`/proc/${pid}/task/${thread}/children`, 'utf8').match(/\d+/g) ?? [],
    );
    return [Number(kilobytes) / 1024, ...children.flatMap(highWaterMarks)];
  } catch {
    // The process has ended, or this system does not tell.
    return [];
  }
}

/** Samples often at first, for a program that is soon done. The result ends the watch, and gives null if it saw nothing. */
export function watchMemory(pid: number): () => Peak | null {
  let [tree, largestProcess] = [0, 0];
  let timer: NodeJS.Timeout;
  const sampleAfter = (ms: number): void => {
    timer = setTimeout(() => {
      const marks = highWaterMarks(String(pid));
      tree = Math.max(tree, sum(marks));
      largestProcess = Math.max(largestProcess, ...marks);
      sampleAfter(Math.min(ms + 2, LONGEST_INTERVAL_MS));
    }, ms);
  };
  sampleAfter(2);
  return () => {
    clearTimeout(timer);
    return tree > 0 ? { tree, largestProcess } : null;
  };
}
