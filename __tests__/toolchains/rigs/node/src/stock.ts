import { weave } from 'babel-plugin-aspects/runtime';
import { Positive } from './aspects.js';

// Before its declaration, which is hoisted.
console.log(count('book'));

export function count(item: string): number;
export function count(item: string[]): number;
export function count(item: string | string[]): number {
  return Array.isArray(item) ? item.length : 1;
}

export const shelf = {
  find(item: string): string {
    return `${item} found`;
  },
};

function take(quantity: number): boolean {
  return quantity < 100;
}

weave([Positive], take);

console.log(shelf.find('pen'), take(1), take(-1));
