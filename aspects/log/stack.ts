const FRAME = '\n    at ';

/**
 * Parts a stack into its heading and its frames, so that a long message cannot crowd the frames out. Firefox and
 * Safari write no heading.
 */
export function splitStack(stack: string, message: unknown): [heading: string, frames: string] {
  // A message may quote another error's frames. It may also have been made longer since the stack was taken.
  const afterMessage = stack.indexOf(FRAME, typeof message === 'string' ? message.length : 0);
  const start = afterMessage >= 0 ? afterMessage : stack.indexOf(FRAME);
  return start >= 0 ? [stack.slice(0, start), stack.slice(start)] : ['', stack];
}
