import { defineAspect, nest } from 'babel-plugin-aspects/runtime';
import { cookies } from 'next/headers';
import { redirect } from 'next/navigation';
import { report } from '@/lib/report';
import { Observed, OrElse } from './shared';

export const SignedIn = defineAspect({
  name: 'SignedIn',
  async onEntry({ member }) {
    const user = (await cookies()).get('user')?.value;
    report(`guard: ${String(member.name)} for ${user ?? 'nobody'}`);
    if (!user) redirect('/sign-in');
  },
});

export const Endpoint = nest([OrElse(() => new Response('Try again later.', { status: 503 })), Observed]);
