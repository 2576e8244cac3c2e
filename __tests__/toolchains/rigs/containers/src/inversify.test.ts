import 'reflect-metadata';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { type Call, defineAspect, useContainer, wrap, wrapMany } from 'babel-plugin-aspects/runtime';
import { Container, inject, injectable, multiInject, postConstruct } from 'inversify';
import { Mailer } from './third-party';

@injectable()
class AuditAspect {
  constructor(@inject('log') private readonly log: string[]) {}

  onEntry({ member }: Call): void {
    this.log.push(`${member.className}.${String(member.name)}`);
  }
}
const Audit = defineAspect(AuditAspect);

@Audit
@injectable()
class Orders {
  ready = false;

  constructor(@multiInject(Mailer) readonly mailers: Mailer[]) {}

  @postConstruct()
  start(): void {
    this.ready = true;
  }

  place(): string[] {
    return this.mailers.map((mailer) => mailer.send('me'));
  }
}

function setUp() {
  const log: string[] = [];
  const container = new Container();
  container.bind('log').toConstantValue(log);
  container.bind(AuditAspect).toSelf();
  useContainer((type) => container.get(type));
  container.bind(Mailer).toDynamicValue(() => wrap(new Mailer(), { aspects: [Audit] }));
  return { container, log };
}

test('woven and wrapped services are advised, with their metadata intact', () => {
  const { container, log } = setUp();
  container.bind(Orders).toSelf();
  const orders = container.get(Orders);
  assert.deepEqual([orders.ready, orders.place()], [true, ['1 to me']]);
  assert.deepEqual(log, ['Orders.start', 'Orders.place', 'Mailer.send']);
});

test('scopes are kept', () => {
  const { container, log } = setUp();
  container.bind(Orders).toSelf().inSingletonScope();
  container.bind('transient').to(Orders).inTransientScope();
  container
    .bind('shared')
    .toDynamicValue(() => wrap(new Mailer(), { aspects: [Audit] }))
    .inSingletonScope();
  assert.equal(container.get(Orders), container.get(Orders));
  assert.notEqual(container.get('transient'), container.get('transient'));
  assert.equal(container.get('shared'), container.get('shared'));
  assert.notEqual(container.get(Mailer), container.get(Mailer));
  assert.deepEqual(log, ['Orders.start', 'Orders.start', 'Orders.start']);
});

test('several bindings of one token', () => {
  const { container, log } = setUp();
  container.bind('plain').toConstantValue(new Mailer());
  container.bind('plain').toConstantValue(new Mailer());
  for (const mailer of wrapMany(container.getAll<Mailer>('plain'), { aspects: [Audit] })) mailer.send('you');
  assert.deepEqual(log, ['Mailer.send', 'Mailer.send']);
});

test('a child container inherits the bindings', () => {
  const { container, log } = setUp();
  const child = new Container({ parent: container });
  child.bind(Orders).toSelf();
  useContainer((type) => child.get(type));
  child.get(Orders).place();
  assert.deepEqual(log, ['Orders.start', 'Orders.place', 'Mailer.send']);
});

test('a missing binding names the aspect', () => {
  useContainer((type) => new Container().get(type));
  const orders = new Orders([]);
  assert.throws(() => orders.start(), /Could not make the aspect AuditAspect/);
  assert.equal(orders.ready, false);
});
