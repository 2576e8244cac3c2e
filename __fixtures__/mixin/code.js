import { Spy } from './spy';

export const Named = (Base) =>
  class extends Base {
    @Spy name() {
      return 'named';
    }
  };
