export class Till extends Array {
  constructor(fee) {
    super();
    this.charge = this.#charger(fee);
  }

  #charger(fee) {
    const charge = (amount) => amount + fee;
    return charge;
  }
}

export const actions = [{ reset() {} }];
