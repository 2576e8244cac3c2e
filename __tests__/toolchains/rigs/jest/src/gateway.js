export class Gateway {
  charge() {
    throw new Error('Tests must not reach the real gateway');
  }
}
