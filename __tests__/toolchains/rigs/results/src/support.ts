import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { after } from 'node:test';
import { Measure } from 'babel-plugin-aspects/aspects';
import { type AspectLike, defineAspect, nest } from 'babel-plugin-aspects/runtime';

/** Starts a server on loopback for the tests of one file, and gives its URL. */
export async function serve(listener: RequestListener): Promise<string> {
  const server = createServer(listener);
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  after(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** Each way to watch a call. `outcomes` gets `'success'` or `'error'` for every call that has ended. */
export function watchers(): { title: string; Watch: AspectLike; outcomes: string[] }[] {
  const report = (outcomes: string[]) => (call: { failed: boolean }) =>
    void outcomes.push(call.failed ? 'error' : 'success');
  const kinds: Record<string, (outcomes: string[]) => AspectLike> = {
    Measure: (outcomes) => Measure(({ outcome }) => void outcomes.push(outcome)),
    onExit: (outcomes) => defineAspect({ onExit: report(outcomes) }),
    onSettled: (outcomes) => defineAspect({ onSettled: report(outcomes) }),
    nest: (outcomes) => nest([{ onExit: report(outcomes) }, { onError() {}, onSettled() {} }]),
  };
  return Object.entries(kinds).map(([title, make]) => {
    const outcomes: string[] = [];
    return { title, Watch: make(outcomes), outcomes };
  });
}

/** Long enough for Node to report a rejection that nobody handled, which fails the running test. */
export const aMoment = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, 20));
