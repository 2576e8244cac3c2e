import { report } from '@/lib/report';

/** Tells the test that it has read all the earlier lines. */
export function POST() {
  report('mark');
  return new Response(null, { status: 204 });
}
