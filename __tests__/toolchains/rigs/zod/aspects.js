import { Log } from 'babel-plugin-aspects/aspects';
import { defineAspect } from 'babel-plugin-aspects/runtime';

/** setup.js reports this, which shows that the advice ran. */
const count = () => void globalThis.advised++;

export const Watch = defineAspect({ onEntry() {}, onError() {}, onExit() {}, onSettled: count });
export const Logged = Log({ logger: { info: count, error: count } });
