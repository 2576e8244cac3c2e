import { weave } from 'babel-plugin-aspects/runtime';
import { SignedIn } from '@/aspects/server';
import { ran, Stamp } from './stamp';

export async function inlineDeclared(form: FormData) {
  'use server';
  ran('inlineDeclared', form);
}
weave([SignedIn, Stamp], inlineDeclared);

export const inlineLiteral = weave([SignedIn, Stamp], async (form: FormData) => {
  'use server';
  ran('inlineLiteral', form);
});

export const group = {
  property: weave([SignedIn, Stamp], async (form: FormData) => {
    'use server';
    ran('property', form);
  }),
};
