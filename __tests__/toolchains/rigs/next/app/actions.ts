'use server';

import { weave } from 'babel-plugin-aspects/runtime';
import { notFound, redirect } from 'next/navigation';
import { Observed, OrElse } from '@/aspects/shared';
import { catalog } from '@/lib/catalog';
import { report } from '@/lib/report';

export async function order(_problem: string, form: FormData): Promise<string> {
  const product = (await catalog.find(String(form.get('id')))) ?? notFound();
  report(`ordered: ${product.name}`);
  redirect('/thanks');
}
weave([OrElse(() => 'Try again later'), Observed], order);
