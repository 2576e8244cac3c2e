// @flow
// Metro parses this file with Hermes's parser, which drops the decorator. The build has to fail.
import { Positive, show } from './aspects';

class Till {
  @Positive
  take(amount: number): number {
    return amount;
  }
}

show('take', new Till().take(-1));
