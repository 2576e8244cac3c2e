import { Spy } from './spy';

export class Search {
  @Spy
  run<T>(this: Search, query: T, { page = 1, ['si' + 'ze']: size } = {}, ...flags: string[]) {
    return [query, page, size, flags, arguments.length];
  }
}
