// Runs a notebook's cells on .NET, in a worker that starts at the first request.
// Everything arrives as a script beside this one, since a page opened from a disk can fetch nothing.
globalThis.InventoryRuntime = (() => {
  const folder = new URL(".", document.currentScript.src);
  const loaded = new Map();
  const FIRST_PACKS = ["workbook", "dotnet"];
  const LATE_PACKS = ["extra", "compiler"];

  class LackingAssembly extends Error {}

  function loadScript(name) {
    return new Promise((resolve, reject) => {
      const script = document.createElement("script");
      script.src = new URL(`${name}.js`, folder);
      script.onload = script.onerror = () => {
        script.remove();
        if (script.content) {
          resolve(script.content);
        } else {
          loaded.delete(name);
          reject(new Error(`The file assets/live/${decodeURIComponent(name)}.js could not be loaded.`));
        }
      };
      document.head.append(script);
    });
  }

  // Kept, so that a new worker after a stop needs no network.
  function load(name) {
    if (!loaded.has(name)) loaded.set(name, loadScript(name));
    return loaded.get(name);
  }

  function isUtf8({ bytes }) {
    try {
      new TextDecoder("utf-8", { fatal: true }).decode(bytes);
      return true;
    } catch {
      return false;
    }
  }

  // One worker, from its start to its end. It takes one call at a time.
  class Engine {
    #worker;
    #call;
    #failure;
    #packs = new Set();
    #files = new Set();
    #hasCompiler = false;

    get isStarted() {
      return this.#worker !== undefined;
    }

    get hasCompiler() {
      return this.#hasCompiler;
    }

    async start(notebook) {
      if (!globalThis.WebAssembly || !globalThis.Worker || !globalThis.DecompressionStream) {
        throw new Error("This browser is too old to run the cells, or has WebAssembly turned off.");
      }
      const [source, program] = await Promise.all([load("worker"), load(`programs/${encodeURIComponent(notebook)}`)]);
      if (this.#failure) throw this.#failure;

      this.#worker = new Worker(URL.createObjectURL(new Blob([source], { type: "text/javascript" })));
      this.#worker.onmessage = ({ data }) => this.#receive(data);
      this.#worker.onerror = (event) => this.#receive({ failure: event.message ?? "The worker could not start." });

      await this.add(FIRST_PACKS);
      await Promise.all([this.call("start", program), load("common")]);
      await this.add(["common"]);
      if (!program.libraries.every((name) => this.#files.has(name))) await this.add(["extra"]);
    }

    lacks(packs) {
      return packs.filter((name) => !this.#packs.has(name));
    }

    // The worker unpacks one pack while the page loads the next.
    async add(packs) {
      let unpacking;
      for (const name of this.lacks(packs)) {
        const [pack] = await Promise.all([load(name), unpacking]);
        unpacking = this.call("add", pack);
        this.#packs.add(name);
        pack.index.forEach(([file]) => this.#files.add(file));
      }
      await unpacking;
    }

    async startCompiler() {
      await this.call("startCompiler");
      this.#hasCompiler = true;
    }

    call(action, argument) {
      return new Promise((resolve, reject) => {
        if (this.#failure) throw this.#failure;
        this.#call = { resolve, reject };
        this.#worker.postMessage({ action, argument });
      });
    }

    end(failure) {
      this.#failure ??= failure;
      this.#worker?.terminate();
      this.#call?.reject(failure);
    }

    get hasEnded() {
      return this.#failure !== undefined;
    }

    #receive({ result, failure, lacking }) {
      if (lacking !== undefined) {
        this.end(new LackingAssembly(`The runtime lacks ${lacking}.`));
      } else if (failure === undefined) {
        this.#call.resolve(result);
      } else {
        this.end(new Error(failure));
      }
    }
  }

  return class InventoryRuntime {
    #notebook;
    #onStatus;
    #engine;
    #running;
    #waiting;
    #needsEveryPack = false;

    constructor(notebook, { onStatus = () => {} } = {}) {
      this.#notebook = notebook;
      this.#onStatus = onStatus;
    }

    // Resolves to null if a later request takes this one's place in the queue, or if it is stopped.
    run(request = {}) {
      return new Promise((resolve, reject) => {
        this.#waiting?.resolve(null);
        this.#waiting = { request, resolve, reject };
        if (!this.#running) this.#runNext();
      });
    }

    stop() {
      this.#waiting?.resolve(null);
      this.#running?.resolve(null);
      this.#waiting = undefined;
      this.#running = undefined;
      this.#engine?.end(new Error("Stopped."));
    }

    async #runNext() {
      const job = this.#waiting;
      this.#waiting = undefined;
      this.#running = job;
      if (!job) return;

      if (!this.#engine || this.#engine.hasEnded) this.#engine = new Engine();
      const engine = this.#engine;
      try {
        job.resolve(await this.#answer(job, engine));
      } catch (failure) {
        engine.end(failure);
        if (failure instanceof LackingAssembly && !this.#needsEveryPack) {
          this.#retryWithEveryPack(job);
        } else {
          job.reject(failure);
        }
      }
      if (this.#running === job) this.#runNext();
    }

    #retryWithEveryPack(job) {
      this.#needsEveryPack = true;
      if (this.#running === job && !this.#waiting) {
        this.#waiting = job;
      } else {
        job.resolve(null);
      }
    }

    // A reader's file may be a spreadsheet, or text that needs a code page.
    #latePacksFor(needsCompiler, files) {
      if (needsCompiler || this.#needsEveryPack) return LATE_PACKS;
      return Object.values(files).every(isUtf8) ? [] : ["extra"];
    }

    async #answer(job, engine) {
      const { values = {}, files = {}, edits = {}, cells = null, onlyLoads = false } = job.request;
      const texts = Object.fromEntries(Object.entries(values).map(([name, value]) => [name, String(value)]));
      const request = { values: texts, edits, cells };
      const needsCompiler = cells !== null || Object.keys(edits).length > 0;
      const announce = (status) => {
        if (this.#running === job) this.#onStatus(status);
      };

      if (!engine.isStarted) {
        announce("loading");
        await engine.start(this.#notebook);
      }
      const latePacks = engine.lacks(this.#latePacksFor(needsCompiler, files));
      if (latePacks.length > 0) {
        announce("loading");
        await engine.add(latePacks);
      }
      if (needsCompiler && !engine.hasCompiler) await engine.startCompiler();

      // A reader who drags a slider during the loading wants only its last value.
      if (onlyLoads || this.#waiting) return null;

      if (needsCompiler) {
        announce("compiling");
        await engine.call("compile", request);
      }
      announce("running");
      return engine.call("run", { request, files });
    }
  };
})();
