// The worker that holds .NET. It answers each message from runtime.js with a result.
// After a failure, or word of an assembly that it lacks, it is of no more use.

// The loader wants an absolute address of its own. Nothing is asked of it.
const LOADER_ADDRESS = "https://runtime.invalid/dotnet.js";
const DATA_FOLDER = "data/";
const MOST_LOGGED_LINES = 20;

// The interpreter compiles its hot paths. At its own count of 5,000 it spends a second on those that it hardly uses.
const HITS_BEFORE_COMPILING = 50_000;

// This pass of its optimiser costs a first answer more than it saves the later ones.
const WITHOUT_SLOWEST_PASS = "-ssa";

// Tells the loader that this is no thread of another runtime.
self.dotnetSidecar = true;

const files = new Map();
const lateAssemblies = new Set();
let host;
let loggedLines = 0;

function fromBase64(text) {
  if (Uint8Array.fromBase64) return Uint8Array.fromBase64(text);
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

// A Response would gather the same bytes at half the speed.
async function inflate(packed, length) {
  const source = new ReadableStream({
    start(stream) {
      stream.enqueue(packed);
      stream.close();
    },
  });
  const reader = source.pipeThrough(new DecompressionStream("gzip")).getReader();
  const bytes = new Uint8Array(length);
  let filled = 0;
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    bytes.set(chunk.value, filled);
    filled += chunk.value.length;
  }
  return bytes;
}

async function unpack({ index, base64 }) {
  const total = index.reduce((sum, [, length]) => sum + length, 0);
  const bytes = await inflate(fromBase64(base64), total);
  let start = 0;
  for (const [name, length] of index) {
    files.set(name, bytes.subarray(start, start + length));
    start += length;
  }
}

// A page opened from a disk may import a module only from a data: address.
function moduleAddress(name) {
  const source = new TextDecoder().decode(files.get(name));
  const located = source.replaceAll("import.meta.url", JSON.stringify(LOADER_ADDRESS));
  return `data:text/javascript;charset=utf-8,${encodeURIComponent(located)}`;
}

// Only the WebAssembly compiler needs a true Response, which would copy every other file twice.
function loadResource(type, name) {
  if (type === "dotnetjs") return moduleAddress(name);
  const bytes = files.get(name);
  const response = type === "dotnetwasm"
    ? new Response(bytes, { headers: { "Content-Type": "application/wasm" } })
    : { ok: true, arrayBuffer: async () => bytes };
  return Promise.resolve(response);
}

function chooseFirstFiles({ resources }) {
  resources.assembly.filter(({ name }) => !files.has(name)).forEach(({ name }) => lateAssemblies.add(name));
  resources.assembly = resources.assembly.filter(({ name }) => files.has(name));
  resources.vfs = [...files.keys()].filter(isData).map((name) => ({ name, virtualPath: `/workbook/${name}` }));
  resources.pdb = [];
}

// .NET cannot wait for a pack, and never asks twice. So the page must start again, with the packs that it left out.
function findLateFile(name) {
  if (lateAssemblies.has(name) && !files.has(name)) postMessage({ lacking: name });
  return files.get(name) ?? null;
}

function describe(error) {
  const cause = String(error?.message ?? error).split("\n")[0];
  if (!host) return `The runtime could not start: ${cause}`;
  const hint = "The code may call itself without end, or need more memory than a page has.";
  return `The runtime stopped. ${hint} (${cause})`;
}

function fail(error) {
  postMessage({ failure: describe(error) });
}

// The trace of a stack overflow has a line for every call.
function log(line) {
  loggedLines++;
  if (loggedLines <= MOST_LOGGED_LINES) console.error(line);
}

const moduleConfig = {
  onConfigLoaded: chooseFirstFiles,
  onAbort: fail,
  onExit: (code) => fail(`exit status ${code}`),
  err: log,
};

const isAssembly = (name) => name.endsWith(".dll");
const isData = (name) => name.startsWith(DATA_FOLDER);

const actions = {
  add: unpack,

  async start(program) {
    const { dotnet } = await import(moduleAddress("dotnet.js"));
    const runtime = await dotnet
      .withResourceLoader(loadResource)
      .withApplicationCulture("en-US")
      .withRuntimeOptions([`--jiterpreter-minimum-trace-hit-count=${HITS_BEFORE_COMPILING}`])
      .withEnvironmentVariable("MONO_INTERPRETER_OPTIONS", WITHOUT_SLOWEST_PASS)
      .withModuleConfig(moduleConfig)
      .create();
    runtime.setModuleImports("worker", { findLateFile });
    host = (await runtime.getAssemblyExports("Inventory.Browser")).Inventory.Browser.Exports;
    host.Open(program);
    for (const [path, base64] of Object.entries(program.files)) host.WriteFile(path, fromBase64(base64));
  },

  startCompiler() {
    for (const name of [...files.keys()].filter(isAssembly)) host.Reference(files.get(name));
    host.StartCompiler();
  },

  compile(request) {
    host.Compile(request);
  },

  run({ request, files: uploads }) {
    for (const [parameter, { name, bytes }] of Object.entries(uploads)) host.Attach(parameter, name, bytes);
    return host.Run(request);
  },
};

addEventListener("unhandledrejection", (event) => fail(event.reason));
addEventListener("error", (event) => {
  event.preventDefault();
  fail(event.error ?? event.message);
});
addEventListener("message", async ({ data: { action, argument } }) => {
  try {
    postMessage({ result: await actions[action](argument) });
  } catch (error) {
    fail(error);
  }
});
