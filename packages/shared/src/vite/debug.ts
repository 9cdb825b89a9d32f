/** Whether `DEBUG` asks for a topic, in the usual notation: `plainpages:*,-plainpages:time`. */
function isWanted(topic: string): boolean {
  const patterns = process.env.DEBUG?.split(/[\s,]+/) ?? [];
  const matches = (pattern: string) =>
    new RegExp(`^${pattern.replace(/[^\w*]/g, '\\$&').replaceAll('*', '.*')}$`).test(topic);
  return (
    patterns.some(matches) && !patterns.some((each) => each[0] === '-' && matches(each.slice(1)))
  );
}

/** The function that prints a line of `plainpages:TOPIC`, if that is asked for. */
export function createDebug(topic: string): ((line: string) => void) | undefined {
  const name = `plainpages:${topic}`;
  return isWanted(name) ? (line) => void process.stderr.write(`${name} ${line}\n`) : undefined;
}

/** Adds up the time of each stage and hook, for `DEBUG=plainpages:time`. */
export function createTimer() {
  const debug = createDebug('time');
  const totals = new Map<string, { milliseconds: number; calls: number }>();

  function measure<Result>(name: string, run: () => Result): Result {
    const total = totals.get(name) ?? { milliseconds: 0, calls: 0 };
    totals.set(name, total);
    const start = performance.now();
    const stop = () => void ((total.milliseconds += performance.now() - start), total.calls++);
    const result = run();
    if (result instanceof Promise) return result.finally(stop) as Result;
    stop();
    return result;
  }

  return {
    time: debug ? measure : <Result>(_: string, run: () => Result): Result => run(),
    report(subject: string): void {
      for (const [name, { milliseconds, calls }] of totals)
        debug?.(`${subject}: ${name} took ${milliseconds.toFixed(1)} ms in ${calls} calls`);
      totals.clear();
    },
  };
}
