// What Jest and Vitest move above a file's imports runs before a pointcut's aspect has been imported.
const { compile } = require('../support/functions');

const wovenIn = (source) => compile(source, { pointcuts: [{ classes: '*' }] }).metadata.aspects.map(({ name }) => name);

test.each([
  'const mocks = vi.hoisted(() => ({ send() {}, Client: class { get() {} } }));',
  'const mocks = await vitest.hoisted(async () => { class Client { @observable get() {} } });',
  'vi.mock("./client", () => ({ Client: class { get() {} } }));',
  'jest.mock("./client", () => ({ Client: class { get() {} } }));',
  'jest.unmock("./other").mock("./client", function () { return class Client { get() {} } });',
])('no pointcut reaches into %s', (source) => {
  expect(wovenIn(`${source} export function helper() {}`)).toEqual(['helper']);
});

test("a decorator that is written in a mock's factory is still woven", () => {
  expect(wovenIn('vi.mock("./client", () => ({ Client: class { @Audit get() {} put() {} } }));')).toEqual(['get']);
});

test('the hooks of an aspect with checked types are not woven', () => {
  const source = `import { defineAspect } from 'babel-plugin-aspects/runtime';
    export const Limit = defineAspect<{ result: number }>()({ onEntry() {} });`;
  expect(wovenIn(source)).toEqual([]);
});
