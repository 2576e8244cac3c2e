// Every way to write an action. The page is prerendered, so the server runs these without ever running Spellings.
import { weave } from 'babel-plugin-aspects/runtime';
import { SignedIn } from '@/aspects/server';
import byDefault, { arrow, declared, literal, renamed, unedited } from './actions';
import { group, inlineDeclared, inlineLiteral } from './inline';
import { mentioned } from './mentioned/actions';
import { ran, Stamp } from './stamp';

export default function Spellings() {
  const closedOver = ['nested', 'Declared'].join('');

  async function nestedDeclared(form: FormData) {
    'use server';
    ran(closedOver, form);
  }
  weave([SignedIn, Stamp], nestedDeclared);

  const nestedLiteral = weave([SignedIn, Stamp], async (form: FormData) => {
    'use server';
    ran('nestedLiteral', form);
  });

  async function bound(name: string, form: FormData) {
    'use server';
    ran(name, form);
  }
  weave([SignedIn, Stamp], bound);

  async function nestedByPointcut(form: FormData) {
    'use server';
    ran(closedOver.replace('Declared', 'ByPointcut'), form);
  }

  const actions = {
    unedited,
    declared,
    arrow,
    literal,
    listed: renamed,
    byDefault,
    inlineDeclared,
    inlineLiteral,
    mentioned,
    property: group.property,
    nestedDeclared,
    nestedLiteral,
    nestedByPointcut,
    bound: bound.bind(null, 'bound'),
  };
  return Object.entries(actions).map(([name, action]) => (
    <form key={name} action={action}>
      <button>{name}</button>
    </form>
  ));
}
weave([], Spellings);
