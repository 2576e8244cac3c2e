import { weave } from 'babel-plugin-aspects/runtime';
import { connection } from 'next/server';
import { Suspense, use } from 'react';
import { Observed, OrElse } from '@/aspects/shared';
import { Delivery, Leave, Reviews, Search, Width } from './client';

/** Waits for a request, so it is still pending when prerendering ends. */
async function countStock(): Promise<number> {
  await connection();
  await new Promise((resolve) => setTimeout(resolve, 20));
  return 7;
}
weave([OrElse(() => 0), Observed], countStock);

function Stock({ count }: { count: Promise<number> }) {
  return <p>{use(count)} in stock</p>;
}
weave([OrElse(() => null), Observed], Stock);

export default function SuspensePage() {
  const count = countStock();
  const parts = [
    <Stock count={count} />,
    <Delivery count={count} />,
    <Search name="q" />,
    <Width />,
    <Reviews />,
    <Leave to="/thanks" />,
  ];
  return parts.map((part, index) => (
    <Suspense key={index} fallback={<p>Loading</p>}>
      {part}
    </Suspense>
  ));
}
