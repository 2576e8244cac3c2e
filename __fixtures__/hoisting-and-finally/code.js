import { Spy } from './spy';

export class Odd {
  @Spy m(f) {
    for (;;) {
      try {
        return f();
      } finally {
        if (f() > 1) return 'never';
        break;
      }
    }
    function f() {
      return 1;
    }
  }
}
