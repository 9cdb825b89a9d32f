import { onTestFinished, vi } from 'vitest';

/** Turns `DEBUG=plainpages:TOPIC` on for the running test, and collects its lines. */
export function recordDebug(topic: string): string[] {
  const lines: string[] = [];
  vi.stubEnv('DEBUG', `plainpages:${topic}`);
  const spy = vi.spyOn(process.stderr, 'write').mockImplementation((line) => {
    if (String(line).startsWith(`plainpages:${topic} `)) lines.push(String(line));
    return true;
  });
  onTestFinished(() => {
    vi.unstubAllEnvs();
    spy.mockRestore();
  });
  return lines;
}
