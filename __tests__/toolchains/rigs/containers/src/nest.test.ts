import 'reflect-metadata';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Inject, Injectable, Module, Scope } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { type Call, defineAspect, useContainer, wrap } from 'babel-plugin-aspects/runtime';
import { Mailer } from './third-party';

@Injectable()
class AuditAspect {
  constructor(@Inject('log') private readonly log: string[]) {}

  onEntry({ member }: Call): void {
    this.log.push(`${member.className}.${String(member.name)}`);
  }
}
const Audit = defineAspect(AuditAspect);

@Audit
@Injectable()
class Orders {
  constructor(readonly mailer: Mailer) {}

  place(): string {
    return this.mailer.send('me');
  }
}

@Injectable({ scope: Scope.TRANSIENT })
@Audit
class RushOrders extends Orders {
  hurry(): string {
    return this.place();
  }
}

const providers = [AuditAspect, { provide: Mailer, useFactory: () => wrap(new Mailer(), { aspects: [Audit] }) }];

@Module({ providers: [...providers, { provide: 'log', useFactory: () => [] }], exports: [Mailer] })
class SharedModule {}

@Module({ imports: [SharedModule], providers: [Orders] })
class OtherModule {}

@Module({ imports: [SharedModule, OtherModule], providers: [Orders, RushOrders] })
class AppModule {}

async function setUp() {
  const app = await NestFactory.createApplicationContext(AppModule, { logger: false });
  useContainer((type) => app.get(type));
  return { app, log: app.get<string[]>('log') };
}

test('woven and wrapped services are advised, across modules', async () => {
  const { app, log } = await setUp();
  assert.equal(app.get(Orders).place(), '1 to me');
  assert.deepEqual(log, ['Orders.place', 'Mailer.send']);
  assert.deepEqual(Reflect.getMetadata('design:paramtypes', Orders), [Mailer]);
});

test('scopes are kept, and a subclass inherits its dependencies', async () => {
  const { app, log } = await setUp();
  assert.equal(app.get(Orders), app.get(Orders));
  assert.notEqual(await app.resolve(RushOrders), await app.resolve(RushOrders));
  (await app.resolve(RushOrders)).hurry();
  assert.deepEqual(log, ['RushOrders.hurry', 'Orders.place', 'Mailer.send']);
});

test('several bindings of one token', async () => {
  const { app } = await setUp();
  assert.deepEqual(
    app.get(Orders, { each: true }).map((orders) => orders.place()),
    ['1 to me', '2 to me'],
  );
});

test('an aspect that is not a provider is named', async () => {
  const { app } = await setUp();
  class Missing {
    onEntry(): void {}
  }
  assert.throws(() => wrap(new Mailer(), { aspects: [Missing] }).send('me'), /Could not make the aspect Missing/);
  await app.close();
});
