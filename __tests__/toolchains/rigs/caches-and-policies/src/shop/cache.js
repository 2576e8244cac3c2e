import { createKeyv } from '@keyv/redis';

export const store = createKeyv(process.env.REDIS_URL);
export const options = { store, namespace: 'shop', ttl: 3_600_000, key: ({ id }) => id };

/** Says which process made a row, and so whether another has read it from the store. */
export const rowOf = (table, id) => `${table} ${id} by ${process.argv[2]}`;
