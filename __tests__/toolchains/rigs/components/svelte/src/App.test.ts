import { render } from 'svelte/server';
import { expect, test } from 'vitest';
import App from './App.svelte';

test('the aspects run', () => {
  expect(render(App).body).toContain('PAGE HELLO ADA COUNT 0');
});
