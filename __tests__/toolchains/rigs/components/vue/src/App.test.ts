import { expect, test } from 'vitest';
import { createSSRApp } from 'vue';
import { renderToString } from 'vue/server-renderer';
import App from './App.vue';

test('the aspects run', async () => {
  expect(await renderToString(createSSRApp(App))).toContain('PAGE HELLO ADA COUNT 0');
});
