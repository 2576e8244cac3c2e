export const first = find(1);

function find(id) {
  return id;
}

export const repo = {
  all() {
    return [first];
  },
};

export const frozen = Object.freeze(() => repo.all());
