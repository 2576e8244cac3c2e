import { createPinia, defineStore } from 'pinia';
import { ref } from 'vue';

const useWallet = defineStore('wallet', {
  state: () => ({ balance: 0 }),
  actions: {
    deposit(amount) {
      this.balance += amount;
    },
  },
});

const useJar = defineStore('jar', () => {
  const balance = ref(0);
  function deposit(amount) {
    balance.value += amount;
  }
  return { balance, deposit };
});

const stores = [createPinia(), createPinia()].flatMap((pinia) => [useWallet(pinia), useJar(pinia)]);
stores.forEach((store, index) => [index + 1, -100].forEach((amount) => store.deposit(amount)));
console.log(stores.map(({ balance }) => balance).join(' '));
