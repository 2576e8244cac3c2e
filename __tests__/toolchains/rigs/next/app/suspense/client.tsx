'use client';

// Each of these throws something at React or Next, on the server or in the browser.
import { weave } from 'babel-plugin-aspects/runtime';
import { redirect, useSearchParams } from 'next/navigation';
import { use, useState } from 'react';
import { browser } from 'react-dom';
import { Observed, OrElse } from '@/aspects/shared';

const aspects = [OrElse(() => null), Observed];

export function Delivery({ count }: { count: Promise<number> }) {
  return <p>{use(count)} ready to ship</p>;
}
weave(aspects, Delivery);

export function Search({ name }: { name: string }) {
  return <p>Looking for {useSearchParams().get(name)}</p>;
}
weave(aspects, Search);

export function Width() {
  use(browser());
  return <p>{window.innerWidth} pixels wide</p>;
}
weave(aspects, Width);

export function Reviews() {
  const [reviews, setReviews] = useState<Promise<string>>();
  const load = () => setReviews(new Promise((resolve) => setTimeout(resolve, 20, 'Five stars')));
  return reviews ? <p>{use(reviews)}</p> : <button onClick={load}>Show reviews</button>;
}
weave(aspects, Reviews);

export function Leave({ to }: { to: string }) {
  const [isLeaving, setLeaving] = useState(false);
  if (isLeaving) redirect(to);
  return <button onClick={() => setLeaving(true)}>Leave</button>;
}
weave(aspects, Leave);
