export type InContext = <Result>(action: () => Result) => Result;

interface Platform {
  AsyncLocalStorage?: { snapshot?(): InContext };
  process?: { getBuiltinModule?(name: string): Platform | undefined };
}

/** Gives a way back into the current async context. It imports nothing, so that a browser's bundle can have it. */
export function captureContext(): InContext | undefined {
  const platform = globalThis as Platform;
  const storage =
    platform.AsyncLocalStorage ?? platform.process?.getBuiltinModule?.('node:async_hooks')?.AsyncLocalStorage;
  return storage?.snapshot?.();
}
