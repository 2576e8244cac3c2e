import { weave } from 'babel-plugin-aspects/runtime';
import { useState } from 'react';
import { Audit } from '../aspects';

export const ByLiteral = weave([Audit], ({ label }: { label: string }) => {
  const [count, setCount] = useState(0);
  const add = weave([Audit], () => setCount(count + 1));
  return <button onClick={add}>{`${label} was ${count}`}</button>;
});
