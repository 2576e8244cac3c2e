import { createRoot } from 'react-dom/client';
import { ByLiteral } from './by-literal';
import { ByName } from './by-name';
import ByPointcut, { Memoized } from './by-pointcut';

createRoot(document.getElementById('root')!).render(
  <>
    <ByName label="name" />
    <ByLiteral label="literal" />
    <ByPointcut label="pointcut" />
    <Memoized label="memo" />
  </>,
);
