import { weave } from 'babel-plugin-aspects/runtime';
import { useState } from 'react';
import { Audit } from '../aspects';

function useCount(start: number) {
  const [count, setCount] = useState(start);
  return [count, () => setCount(count + 1)] as const;
}
weave([Audit], useCount);

export function ByName({ label }: { label: string }) {
  const [count, add] = useCount(0);
  return <button onClick={add}>{`${label} was ${count}`}</button>;
}
weave([Audit], ByName);
