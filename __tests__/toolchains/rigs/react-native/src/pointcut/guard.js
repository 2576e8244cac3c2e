import { defineAspect } from 'babel-plugin-aspects/runtime';
import { show } from '../aspects';

export const Guard = defineAspect({ onEntry: ({ member }) => show('web', member.className) });
