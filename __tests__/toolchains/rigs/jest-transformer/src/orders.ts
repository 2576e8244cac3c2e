// Only the pointcut in babel.config.json reaches this file.
export class OrderService {
  async place(item: string): Promise<string> {
    return `${item} placed`;
  }
}
