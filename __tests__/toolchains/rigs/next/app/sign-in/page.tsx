import { cookies } from 'next/headers';
import { redirect } from 'next/navigation';

// A stand-in for real authentication: it lets anyone in.
async function signIn() {
  'use server';
  (await cookies()).set('user', 'ada');
  redirect('/');
}

export default function SignIn() {
  return (
    <form action={signIn}>
      <button>Sign in</button>
    </form>
  );
}
