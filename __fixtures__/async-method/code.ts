import { Spy } from './spy';

export class Users {
  @Spy
  async find(id: string): Promise<string[]> {
    return Promise.resolve([await id]);
  }
}
