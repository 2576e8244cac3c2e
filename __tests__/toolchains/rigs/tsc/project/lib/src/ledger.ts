export interface Entry {
  amount: number;
}

export const enum Side {
  Debit = 7,
}

export class Ledger {
  add(entry: Entry, side: Side) {
    if (entry.amount < 0) throw new Error('negative');
    return { ...entry, side };
  }
}
