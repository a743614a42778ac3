// JavaScript cannot cancel a promise. So each `await` and timer in a cell remembers the run that was under way
// when it began to wait, and does not go on if that run has been interrupted.

export interface Run {
  isInterrupted: boolean;
}

const never = (): Promise<never> => new Promise(() => {});

type Timer = (callback: (...values: unknown[]) => void, ...rest: unknown[]) => unknown;

/** The functions that cells wait through, by the names that they have there. */
export function interruptibleWaits(currentRun: () => Run): Record<string, unknown> {
  // A proxy keeps the timer's own properties, which `util.promisify` reads.
  const interruptible = (timer: Timer): Timer =>
    new Proxy(timer, {
      apply(_, __, [callback, ...rest]) {
        if (typeof callback !== "function") return timer(callback, ...rest);
        const run = currentRun();
        const id = timer(
          function (this: unknown, ...values) {
            if (run.isInterrupted) clearInterval(id as number);
            else callback.apply(this, values);
          },
          ...rest,
        );
        return id;
      },
    });

  return {
    __wait(value: unknown): Promise<unknown> {
      const run = currentRun();
      return Promise.resolve(value).then(
        (result) => (run.isInterrupted ? never() : result),
        (error) => (run.isInterrupted ? never() : Promise.reject(error)),
      );
    },
    async *__waitEach(values: AsyncIterable<unknown>): AsyncIterable<unknown> {
      const run = currentRun();
      for await (const value of values) yield run.isInterrupted ? never() : value;
      if (run.isInterrupted) await never();
    },
    setTimeout: interruptible(setTimeout as Timer),
    setInterval: interruptible(setInterval as Timer),
  };
}
