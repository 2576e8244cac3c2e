// One small result of each kind, with private state as real ones have.

/** A promise with additions. */
class Job extends Promise {
  #id;
  static of(value, id) {
    const job = Job.resolve(value);
    job.#id = id;
    return job;
  }
  get id() {
    return this.#id;
  }
  describe() {
    return `job ${this.#id}`;
  }
  on(listener) {
    this.then(listener, listener);
    return this;
  }
  async *[Symbol.asyncIterator]() {
    yield await this;
  }
}

/** A promise that starts at its first `then`. */
class LazyPromise extends Promise {
  #start;
  #promise;
  constructor(start) {
    super((resolve) => resolve());
    this.#start = start;
  }
  then(onValue, onError) {
    this.#promise ??= new Promise(this.#start);
    return this.#promise.then(onValue, onError);
  }
}

/** A thenable that is no promise, and runs at each `then`. */
class Query {
  #run;
  #text = 'select';
  runs = 0;
  constructor(run) {
    this.#run = run;
  }
  get text() {
    return this.#text;
  }
  where(column) {
    this.#text += ` where ${column}`;
    return this;
  }
  then(onValue, onError) {
    this.runs++;
    return new Promise((resolve) => resolve(this.#run())).then(onValue, onError);
  }
  catch(onError) {
    return this.then(undefined, onError);
  }
  finally(onEnd) {
    return this.then().finally(onEnd);
  }
}

module.exports = { Job, LazyPromise, Query };
