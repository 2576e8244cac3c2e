// Next does not hoist an action, and a statement above this one mentions it. The pointcut guards it.
import { weave } from 'babel-plugin-aspects/runtime';
import { ran, Stamp } from '../stamp';

const stamped = weave([Stamp], async (form: FormData) => ran('mentioned', form));

export const all = [() => mentioned];

export async function mentioned(form: FormData) {
  'use server';
  await stamped(form);
}
