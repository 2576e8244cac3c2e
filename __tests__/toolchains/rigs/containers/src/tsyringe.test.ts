import 'reflect-metadata';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { type Call, defineAspect, useContainer, wrap, wrapMany } from 'babel-plugin-aspects/runtime';
import { container as root, inject, injectable, singleton } from 'tsyringe';
import { Mailer } from './third-party';

@injectable()
class AuditAspect {
  constructor(@inject('log') private readonly log: string[]) {}

  onEntry({ member }: Call): void {
    this.log.push(`${member.className}.${String(member.name)}`);
  }
}
const Audit = defineAspect(AuditAspect);

@singleton()
class Stock {
  @Audit
  take(): void {}
}

@injectable()
@Audit
class Orders {
  constructor(
    readonly stock: Stock,
    readonly mailer: Mailer,
  ) {}

  place(): string {
    this.stock.take();
    return this.mailer.send('me');
  }
}

function setUp() {
  const log: string[] = [];
  const container = root.createChildContainer().register('log', { useValue: log });
  useContainer((type) => container.resolve(type));
  container.register(Mailer, { useFactory: () => wrap(new Mailer(), { aspects: [Audit] }) });
  return { container, log };
}

test('woven and wrapped services are advised, with their metadata intact', () => {
  const { container, log } = setUp();
  assert.equal(container.resolve(Orders).place(), '1 to me');
  assert.deepEqual(log, ['Orders.place', 'Stock.take', 'Mailer.send']);
  assert.deepEqual(Reflect.getMetadata('design:paramtypes', Orders), [Stock, Mailer]);
});

test('scopes are kept', () => {
  const { container } = setUp();
  const [first, second] = [container.resolve(Orders), container.resolve(Orders)];
  assert.deepEqual(
    [first === second, first.stock === second.stock, first.mailer === second.mailer],
    [false, true, false],
  );
});

test('several bindings of one token', () => {
  const { container, log } = setUp();
  container.register('plain', { useClass: Mailer }).register('plain', { useValue: new Mailer() });
  for (const mailer of wrapMany(container.resolveAll<Mailer>('plain'), { aspects: [Audit] })) mailer.send('you');
  assert.deepEqual(log, ['Mailer.send', 'Mailer.send']);
});

test('a child container inherits the bindings', () => {
  const { container, log } = setUp();
  const child = container.createChildContainer();
  useContainer((type) => child.resolve(type));
  child.resolve(Orders).place();
  assert.deepEqual(log, ['Orders.place', 'Stock.take', 'Mailer.send']);
});

test('a missing binding names the aspect', () => {
  useContainer((type) => root.resolve(type));
  assert.throws(() => new Stock().take(), /Could not make the aspect AuditAspect/);
});
