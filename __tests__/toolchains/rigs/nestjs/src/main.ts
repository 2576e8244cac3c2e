import 'reflect-metadata';
import { Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { useContainer } from 'babel-plugin-aspects/runtime';
import { AccountsController, Ledger, ReportsController } from './accounts';
import { AuditAspect, AuditLog } from './aspects';

@Module({ controllers: [AccountsController, ReportsController], providers: [Ledger, AuditLog, AuditAspect] })
class AppModule {}

async function main(): Promise<void> {
  const app = await NestFactory.create(AppModule, { logger: ['error'] });
  useContainer((type) => app.get(type));
  await app.listen(process.env.PORT ?? 3000, '127.0.0.1');
  console.log(await app.getUrl());
}

main();
