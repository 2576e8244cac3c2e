<script module lang="ts">
  export function labelOfPage(): string {
    return 'page';
  }
</script>

<script lang="ts">
  import { Shout } from './aspects.ts';

  class Greeter {
    name = $state('ada');

    @Shout
    greet(): string {
      return `hello ${this.name}`;
    }
  }

  let count: number = $state(0);
  const labelOfCount = (value: number): string => `count ${value}`;
  const greeting = new Greeter().greet();
</script>

<button onclick={() => count++}>{labelOfPage()} {greeting} {labelOfCount(count)}</button>

<style>
  button {
    color: red;
  }
</style>
