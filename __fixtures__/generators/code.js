import { Spy } from './spy';

export class Feed {
  @Spy *items() {
    yield 1;
    return 2;
  }

  @Spy async *pages() {
    yield 3;
    return 4;
  }
}
