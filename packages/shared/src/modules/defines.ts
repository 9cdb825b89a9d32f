import { isRecord } from '../options.ts';

type Defines = Record<string, unknown>;

/** `define`, less the stand-ins for Node that a browser needs: here there is the real thing. */
export function definesInNode({ 'process.env': env, ...others }: Defines = {}): Defines {
  const variables = Object.entries(objectIn(env)).map(
    ([name, value]) => [`process.env.${name}`, JSON.stringify(value)] as const,
  );
  return Object.fromEntries([
    ...variables.filter(([key]) => /^[\w.]+$/.test(key) && !/\.\d/.test(key)),
    ...Object.entries(others).filter(([key]) => !/^(?:global|globalThis|process)$/.test(key)),
  ]);
}

function objectIn(code: unknown): Defines {
  try {
    const value: unknown = typeof code === 'string' ? JSON.parse(code) : code;
    return isRecord(value) ? value : {};
  } catch {
    return {};
  }
}

/** A global with the defines that start at its name laid over it. Node's own is not changed. */
export function definedGlobal(
  name: string,
  define: Defines | undefined,
  valueOf: (key: string) => Promise<unknown>,
): unknown {
  const own: unknown = Reflect.get(globalThis, name);
  if (!define) return own;
  const keys = Object.keys(definesInNode(define)).filter((key) => key.split('.')[0] === name);
  if (keys.length === 0) return own;
  return Promise.all(keys.map(valueOf)).then((values) =>
    keys.reduce((all, key, index) => overlay(all, key.split('.').slice(1), values[index]), own),
  );
}

function overlay(base: unknown, [key, ...rest]: string[], value: unknown): unknown {
  if (key === undefined) return value;
  const target: object = Object(base);
  const changed = overlay(Reflect.get(target, key), rest, value);
  return new Proxy(target, {
    get: (_, name) => (name === key ? changed : Reflect.get(target, name)),
  });
}
