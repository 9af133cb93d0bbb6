// The page's one runtime, which the what-if and the exercises take turns to use.

// A run that nobody wants may never end. After this long it is cheaper to start the runtime again.
const PATIENCE_MS = 3000;

const NO_RUNTIME = "The file assets/live/runtime.js could not be loaded.";

function notebookName() {
  return document.querySelector("meta[name=inventory-notebook]").content;
}

/** A job is { request, onPhase(phase), onEnd({ result, failure }) }. One that is stopped ends with neither. */
class Queue {
  #runtime = null;
  #waiting = [];
  #running = null;
  #phase = null;
  #watchdog;

  add(job) {
    this.#waiting.push(job);
    const isBehindAnother = this.#waiting.length > 1 || (this.#running !== null && !this.#running.isDropped);
    job.onPhase(isBehindAnother ? "waiting" : this.#phase ?? "running");
    this.#startNext();
  }

  /** Starts .NET for a reader who is about to ask. A failure here is met again, and reported, when they do. */
  prepare() {
    if (this.#running === null) {
      this.#waiting.push({ request: { onlyLoads: true }, isDropped: true });
      this.#startNext();
    }
  }

  /** Forgets a job, whose answer no longer counts. */
  drop(job) {
    job.isDropped = true;
    this.#waiting = this.#waiting.filter(other => other !== job);
    if (job === this.#running) {
      this.#watch();
    }
  }

  stop() {
    const stopped = [this.#running, ...this.#waiting].filter(job => job !== null && !job.isDropped);
    this.#waiting = [];
    this.#endRunning();
    stopped.forEach(job => job.onEnd({}));
  }

  async #startNext() {
    // While it loads, the runtime itself skips a request that a later one follows.
    const isFree = this.#running === null || (this.#running.isDropped && this.#phase === "loading");
    if (!isFree || this.#waiting.length === 0) {
      return;
    }

    const job = this.#waiting.shift();
    this.#running = job;
    const outcome = await this.#run(job.request).then(result => ({ result }), failure => ({ failure }));
    if (job !== this.#running) {
      return;
    }
    this.#release();
    this.#startNext();
    if (!job.isDropped) {
      job.onEnd(outcome);
    }
  }

  async #run(request) {
    if (typeof InventoryRuntime === "undefined") {
      throw new Error(NO_RUNTIME);
    }

    this.#runtime ??= new InventoryRuntime(notebookName(), { onStatus: phase => this.#onPhase(phase) });
    return this.#runtime.run(request);
  }

  #onPhase(phase) {
    this.#phase = phase;
    const wanted = [this.#running, ...this.#waiting].find(job => job !== null && !job.isDropped);
    wanted?.onPhase(phase);
    this.#watch();
  }

  #watch() {
    clearTimeout(this.#watchdog);
    if (this.#running?.isDropped && this.#phase === "running") {
      this.#watchdog = setTimeout(() => {
        this.#endRunning();
        this.#startNext();
      }, PATIENCE_MS);
    }
  }

  #endRunning() {
    if (this.#running !== null) {
      this.#release();
      this.#runtime?.stop();
    }
  }

  #release() {
    clearTimeout(this.#watchdog);
    this.#running = null;
    this.#phase = null;
  }
}
