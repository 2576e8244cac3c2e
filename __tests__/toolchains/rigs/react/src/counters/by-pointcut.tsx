import { memo, useState } from 'react';

export const Memoized = memo(({ label }: { label: string }) => {
  const [count, setCount] = useState(0);
  const increase = () => setCount(count + 1);
  return <button onClick={increase}>{`${label} was ${count}`}</button>;
});

function Hint() {
  return <p>Click to count.</p>;
}

export default function ByPointcut({ label }: { label: string }) {
  const [count, setCount] = useState(0);
  return (
    <>
      <button onClick={() => setCount(count + 1)}>{`${label} was ${count}`}</button>
      <Hint />
    </>
  );
}
