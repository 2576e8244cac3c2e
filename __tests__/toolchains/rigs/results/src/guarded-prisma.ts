// The recipe of docs/prisma.md.
import { type AspectLike, defineAspect, wrap } from 'babel-plugin-aspects/runtime';

export function guard<Client extends object>(client: Client, aspects: AspectLike[]): Client {
  const GuardNewClients = defineAspect({
    forMember({ name }) {
      if (name === '$extends') {
        return {
          onExit(call) {
            if (!call.failed) call.returnValue = guard(call.returnValue, aspects);
          },
        };
      }
      if (name === '$transaction') {
        return {
          onEntry({ parameters }) {
            const work = parameters.arg0;
            if (typeof work === 'function') parameters.arg0 = (tx: object) => work(guard(tx, aspects));
          },
        };
      }
      return false;
    },
  });
  return wrap(client, { aspects: [...aspects, GuardNewClients], name: 'prisma', deep: true, properties: false });
}
