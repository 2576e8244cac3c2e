'use server';

// The pointcut guards these.
import { weave } from 'babel-plugin-aspects/runtime';
import { ran, Stamp } from './stamp';

const stamped = weave([Stamp], async (form: FormData) => ran('unedited', form));

export async function unedited(form: FormData) {
  await stamped(form);
}

export async function declared(form: FormData) {
  ran('declared', form);
}
weave([Stamp], declared);

export const arrow = async (form: FormData) => ran('arrow', form);
weave([Stamp], arrow);

export const literal = weave([Stamp], async (form: FormData) => ran('literal', form));

async function listed(form: FormData) {
  ran('listed', form);
}
weave([Stamp], listed);
export { listed as renamed };

export default weave([Stamp], async function byDefault(form: FormData) {
  ran('byDefault', form);
});
