import { Test } from '@nestjs/testing';
import request from 'supertest';
import { PaymentsModule } from '../src/payments.module.js';

test('aspects run behind the routes', async () => {
  const app = (await Test.createTestingModule({ imports: [PaymentsModule] }).compile()).createNestApplication();
  await app.init();
  const server = request(app.getHttpServer());
  await server.post('/payments/500').expect(400);
  await server.post('/payments/5').expect(201);
  await server.get('/payments/audit').expect(['PaymentsService.pay {"amount":5}']);
  await app.close();
});
