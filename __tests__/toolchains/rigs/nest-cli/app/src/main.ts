import { Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AppModule } from './app.module.js';
import { NotesController } from './notes.controller.js';
import { PaymentsModule } from './payments.module.js';

const database = TypeOrmModule.forRoot({ type: 'sqljs', entities: ['dist/**/*.entity.js'], synchronize: true });

@Module({ imports: [AppModule, PaymentsModule, database], controllers: [NotesController] })
class MainModule {}

async function bootstrap() {
  const app = await NestFactory.create(MainModule, { logger: ['error'] });
  SwaggerModule.setup('api', app, SwaggerModule.createDocument(app, new DocumentBuilder().build()));
  await app.listen(0, '127.0.0.1');
  console.log(`Listening at ${await app.getUrl()}.`);
}

void bootstrap();
