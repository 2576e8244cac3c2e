// Classes that take their aspects as arguments, so that a test can put any runtime's aspects on released output.
export function mixed({ Double, without, composed }) {
  @Double
  class A {
    m() { return 1; }
    @without(Double) k() { return 1; }
    @without() @composed c() { return 1; }
  }
  return A;
}

export function single(X) {
  class A { @X m(amount) { return amount; } }
  return new A();
}

export function flaky(X, Y, Z) {
  let n = 0;
  class A { @X @Y @Z m() { if (++n < 3) throw n; return n; } }
  return new A();
}

export function generating(X, Y) {
  @X @Y class A { *m() { yield 1; } }
  return new A();
}

export function empty(X) {
  @X class A {}
  return A;
}
