import byDefault, { arrow, declared, literal, renamed, unedited } from '../actions';
import { group, inlineDeclared, inlineLiteral } from '../inline';
import { mentioned } from '../mentioned/actions';

const actions = new Map(
  Object.entries({
    unedited,
    declared,
    arrow,
    literal,
    listed: renamed,
    byDefault,
    inlineDeclared,
    inlineLiteral,
    mentioned,
    ...group,
  }),
);

/** Calls an action as the plain function that it also is. */
export async function POST(request: Request) {
  const action = actions.get(await request.text());
  await action?.(new FormData());
  return new Response(null, { status: action ? 204 : 404 });
}
