import { Test } from '@nestjs/testing';
import { audited } from './aspects.js';
import { PaymentsController } from './payments.controller.js';
import { PaymentsModule } from './payments.module.js';

test('aspects run in tests too', async () => {
  const controller = (await Test.createTestingModule({ imports: [PaymentsModule] }).compile()).get(PaymentsController);
  await expect(controller.pay('tester', 500)).rejects.toThrow('The limit is 100');
  await controller.pay('tester', 5);
  expect(audited).toEqual(['PaymentsService.pay {"payer":"tester","amount":5}']);
});
