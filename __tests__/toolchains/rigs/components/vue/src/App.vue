<script lang="ts">
export function labelOfPage(): string {
  return 'page';
}
</script>

<script setup lang="ts">
import { ref } from 'vue';
import { Shout } from './aspects.ts';

class Greeter {
  @Shout
  greet(name: string): string {
    return `hello ${name}`;
  }
}

const count = ref(0);
const labelOfCount = (value: number): string => `count ${value}`;
const greeting = new Greeter().greet('ada');
</script>

<template>
  <button @click="count++">{{ labelOfPage() }} {{ greeting }} {{ labelOfCount(count) }}</button>
</template>

<style scoped>
button {
  color: red;
}
</style>
