import { Memoize } from 'babel-plugin-aspects/aspects';

export interface Product {
  id: string;
  name: string;
}

class Catalog {
  #products: Product[] = [{ id: 'tea', name: 'Green tea' }];

  @Memoize()
  async find(id: string): Promise<Product | undefined> {
    if (id === 'broken') throw new Error('The catalog is offline.');
    return this.#products.find((product) => product.id === id);
  }
}

export const catalog = new Catalog();
