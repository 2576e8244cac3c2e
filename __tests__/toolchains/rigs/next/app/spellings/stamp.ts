import { defineAspect } from 'babel-plugin-aspects/runtime';
import { report } from '@/lib/report';

/** Proceeds later, and with another form, so that the body can tell whether it was reached through this hook. */
export const Stamp = defineAspect<{ form: FormData }>({
  async around({ parameters }, proceed) {
    await new Promise((resolve) => setTimeout(resolve));
    parameters.form = new FormData();
    parameters.form.set('stamp', 'stamped');
    return proceed();
  },
});

export function ran(name: string, form: FormData): void {
  report(`ran: ${name} ${form.get('stamp')}`);
}
