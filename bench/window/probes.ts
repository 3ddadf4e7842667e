/** Clocks that run inside the page, so that driving the browser is not counted. Each is sent there as text. */

export interface Probes {
  /** From the next event of this type to the frame after `selector` first matches. */
  latency(event: string, selector: string): Promise<number>;
  /** Starts to record, until `stop`, the intervals between frames or between turns of the event loop. */
  record(what: 'frames' | 'turns'): void;
  stop(): readonly number[];
}

declare global {
  var probes: Probes;
  var measured: Promise<number>;
}

export function installProbes(): void {
  let intervals: number[] | undefined;
  globalThis.probes = {
    async latency(event, selector) {
      const start = await new Promise<number>((resolve) =>
        addEventListener(event, ({ timeStamp }) => resolve(timeStamp), { capture: true, once: true }),
      );
      await new Promise<void>((resolve) => {
        const observer = new MutationObserver(() => {
          if (!document.querySelector(selector)) return;
          observer.disconnect();
          resolve();
        });
        observer.observe(document, { subtree: true, childList: true, attributes: true });
      });
      // A task that a frame's callback posts runs once that frame is painted.
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      return performance.now() - start;
    },
    record(what) {
      const own: number[] = (intervals = []);
      const schedule = (next: () => void): unknown =>
        what === 'frames' ? requestAnimationFrame(next) : setTimeout(next);
      let last = performance.now();
      schedule(function tick(): void {
        const now = performance.now();
        own.push(now - last);
        last = now;
        if (intervals === own) schedule(tick);
      });
    },
    stop() {
      const all = intervals ?? [];
      intervals = undefined;
      return all;
    },
  };
}
