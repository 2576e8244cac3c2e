import { Bank } from './bank';

export async function main(): Promise<void> {
  const bank = new Bank();

  console.log('A transfer:');
  bank.transfer('current', 'savings', 120);

  console.log('A transfer that the guard refuses:');
  try {
    bank.transfer('current', 'savings', 5000);
  } catch (error) {
    console.log(`  the caller gets ${error}`);
  }

  console.log('A timed call:');
  await bank.balanceOf('savings');

  console.log('A swallowed error, which gives the default for Promise<string[]>:');
  await bank.offersFor('savings');
}
