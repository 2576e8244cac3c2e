'use client';

import { weave } from 'babel-plugin-aspects/runtime';
import { useActionState } from 'react';
import { OrElse } from '@/aspects/shared';
import { order } from './actions';

export function OrderForm({ label }: { label: string }) {
  const [problem, action] = useActionState(order, '');
  return (
    <form action={action}>
      <input name="id" aria-label="Product" />
      <button>{label}</button>
      <output>{problem}</output>
    </form>
  );
}
weave([OrElse(() => <p>Ordering is closed</p>)], OrderForm);
