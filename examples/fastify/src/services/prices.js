const CENTS = new Map([
  ['tea', 450],
  ['cups', 900],
]);

export const priceOf = (sku, quantity, coupon) => Math.round(CENTS.get(sku) * quantity * (1 - discountFor(coupon)));

function discountFor(coupon) {
  try {
    return coupon ? readCoupon(coupon) : 0;
  } catch {
    // A mistyped coupon should not cost us the order.
    return 0;
  }
}

function readCoupon(coupon) {
  const match = /^SAVE(\d\d)$/.exec(coupon);
  if (!match) throw new SyntaxError('That is not a coupon.');
  return match[1] / 100;
}
