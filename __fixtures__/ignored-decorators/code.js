import { action } from 'mobx';
import { Spy } from './spy';

export class Store {
  @action untouched() {}
  @Spy @action woven() {}
}
