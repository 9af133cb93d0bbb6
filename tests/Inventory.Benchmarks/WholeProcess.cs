using System.Diagnostics;
using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using MathNet.Numerics.Statistics;
using static System.FormattableString;

namespace Inventory.Benchmarks;

// Times the built command from start to exit, which BenchmarkDotNet's repeated calls do not suit.
// Run it from the root of the repository.
internal sealed class WholeProcess(string folder)
{
    private const int DaysOfHistory = 730;
    private const int SitePairs = 6;
    private const string WhatIfSite = "again-out";

    private static readonly string Command =
        Path.GetFullPath("lib/Inventory.Cli/bin/Release/net10.0/Inventory.Cli.dll");

    private static readonly TimeSpan SamplingInterval = TimeSpan.FromMilliseconds(100);

    public static void Run(string[] names)
    {
        string folder = Directory.CreateTempSubdirectory("workbook-timing-").FullName;
        try
        {
            WholeProcess timer = new(folder);
            if (names is ["live-cost"])
            {
                timer.CompareLiveWithStatic();
            }
            else
            {
                timer.RunJobs(names);
            }
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    private static bool IsCode(JsonNode cell) => (string)cell["cell_type"] == "code";

    private static bool IsParameters(JsonNode cell) =>
        cell["metadata"]["tags"] is JsonArray tags && tags.Any(tag => (string)tag == "parameters");

    private static JsonObject Code(string source) =>
        new() { ["cell_type"] = "code", ["metadata"] = new JsonObject(), ["source"] = source };

    // Runs each cell after the parameters a second time, between two cells that read a clock, their own time included.
    private static IEnumerable<JsonNode> Again(IEnumerable<JsonNode> cells)
    {
        JsonNode start = Code("var stopwatch = System.Diagnostics.Stopwatch.StartNew();");
        JsonNode stop = Code("Console.WriteLine(\"again: \" + stopwatch.Elapsed.TotalSeconds);");
        IEnumerable<JsonNode> whatIfs = cells.Where(IsCode).SkipWhile(cell => !IsParameters(cell)).Skip(1);
        return cells.Concat(whatIfs.SelectMany(cell => new[] { start, cell, stop }));
    }

    // The highest sum among the samples, or the first process's own exact peak if the samples missed that.
    private static long PeakBytes(Process process)
    {
        long peak = 0;
        while (!process.WaitForExit(SamplingInterval))
        {
            peak = Math.Max(peak, ProcessTree.Bytes(process.Id));
            try
            {
                process.Refresh();
                peak = Math.Max(peak, process.PeakWorkingSet64);
            }
            catch (InvalidOperationException)
            {
                // It ended between the wait and the reading.
            }
        }

        return peak;
    }

    private void RunJobs(string[] names)
    {
        (string Name, Func<string[]> Arguments)[] jobs =
        [
            ("solve", () => ["solve", "qr", Input(GeneratedFiles.QrCases(1_000_000)), "--out", "output.csv"]),
            ("plan", () => OnSales("plan", 10_000)),
            ("plan-tenfold", () => OnSales("plan", 100_000)),
            ("order", () => Order(10_000)),
            ("order-tenfold", () => Order(100_000)),
            ("reproduce", () => ["reproduce", Workbook("full", cells => cells)]),
            ("isolated", () => ["reproduce", Workbook("isolated", cells => cells), "--isolate"]),
            ("what-if", () => ["reproduce", Workbook("again", Again), "--jobs", "1", "--out", WhatIfSite]),
            ("load-only", () => ["reproduce", SetUpOnly()]),
        ];
        foreach (var (name, arguments) in jobs.Where(job => names.Length == 0 || names.Contains(job.Name)))
        {
            Console.WriteLine($"{name}: {Time(arguments())}");
            if (name == "what-if")
            {
                PrintSlowestWhatIfs();
            }
        }
    }

    // A shared machine drifts by more than the difference, so the runs come in pairs, and each kind goes first in turn.
    private void CompareLiveWithStatic()
    {
        string[] arguments = ["reproduce", Workbook("full", cells => cells)];
        string staticCommand = CommandWithoutRuntime();
        List<double> costs = [];
        for (int pair = 0; pair < SitePairs; pair++)
        {
            string[] commands = pair % 2 == 0 ? [Command, staticCommand] : [staticCommand, Command];
            var runs = commands.ToDictionary(command => command, command => Time(arguments, command));
            Console.WriteLine($"live: {runs[Command]}\nstatic: {runs[staticCommand]}");
            costs.Add(runs[Command].Seconds - runs[staticCommand].Seconds);
        }

        double standardError = costs.StandardDeviation() / Math.Sqrt(SitePairs);
        Console.WriteLine(Invariant($"Live pages add {costs.Mean():F1} s, with a standard error of {standardError:F1} s."));
    }

    // Such a command writes static pages.
    private string CommandWithoutRuntime()
    {
        string built = Path.GetDirectoryName(Command);
        string copy = Path.Combine(folder, "static-command");
        foreach (string file in Directory.GetFiles(built, "*", SearchOption.AllDirectories))
        {
            string target = Path.Combine(copy, Path.GetRelativePath(built, file));
            Directory.CreateDirectory(Path.GetDirectoryName(target));
            File.Copy(file, target);
        }

        Directory.Delete(Path.Combine(copy, "live"), recursive: true);
        return Path.Combine(copy, Path.GetFileName(Command));
    }

    private void PrintSlowestWhatIfs()
    {
        foreach (string file in Directory.GetFiles(Path.Combine(folder, WhatIfSite, "notebooks")).Order())
        {
            double slowest = Regex.Matches(File.ReadAllText(file), "again: ([0-9.]+)")
                .Max(match => double.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture));
            Console.WriteLine(Invariant($"  the slowest what-if cell of {Path.GetFileName(file)}: {slowest:F2} s"));
        }
    }

    private string Input(IEnumerable<string> lines, string name = "input.csv")
    {
        File.WriteAllLines(Path.Combine(folder, name), lines);
        return name;
    }

    private string[] OnSales(string verb, int items) =>
    [
        verb, Input(GeneratedFiles.Sales(items, DaysOfHistory)),
        "--lead-time", "3", "--order-cost", "20", "--holding-cost", "0.1", "--fill-rate", "0.95",
        "--out", "output.csv",
    ];

    private string[] Order(int items) =>
        [.. OnSales("order", items), "--stock", Input(GeneratedFiles.Stock(items), "stock.csv")];

    private string Workbook(string name, Func<IEnumerable<JsonNode>, IEnumerable<JsonNode>> editCells)
    {
        Time(["new", name]);
        foreach (string file in Directory.GetFiles(Path.Combine(folder, name, "notebooks"), "*.ipynb"))
        {
            JsonNode notebook = JsonNode.Parse(File.ReadAllText(file));
            notebook["cells"] = JsonSerializer.SerializeToNode(editCells(notebook["cells"].AsArray()));
            File.WriteAllText(file, notebook.ToJsonString());
        }

        return name;
    }

    private string SetUpOnly()
    {
        string name = Workbook("empty", cells => cells.Where(IsCode).Take(1));

        // With no cells, nothing would compute the published values.
        Directory.Delete(Path.Combine(folder, name, "data"), recursive: true);
        return name;
    }

    private Timing Time(string[] arguments, string command = null)
    {
        ProcessStartInfo start = new("dotnet", [command ?? Command, .. arguments])
        {
            WorkingDirectory = folder,
            RedirectStandardError = true,
            RedirectStandardOutput = true,
        };
        var clock = Stopwatch.StartNew();
        using Process process = Process.Start(start);
        Task<string> errors = process.StandardError.ReadToEndAsync();
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        long peak = PeakBytes(process);
        double seconds = clock.Elapsed.TotalSeconds;

        string summary = output.Result.Length > 0 ? output.Result.Split('\n')[0] : errors.Result.Trim().Split('\n')[^1];
        return new(seconds, peak >> 20, summary.Trim());
    }

    private sealed record Timing(double Seconds, long Megabytes, string Summary)
    {
        public override string ToString()
        {
            string scope = ProcessTree.SeesChildren ? "all processes" : "the first process only";
            return Invariant($"{Seconds:F1} s, {Megabytes} MB at the peak in {scope}. {Summary}");
        }
    }
}
